package prmstest

import (
	"sync"
	"time"
)

// Now returns the server's time, which drives token expiry, timestamps and the rate limit. It follows time.Now, and
// so testing/synctest's, until [Server.SetTime] stops it.
func (s *Server) Now() time.Time { return s.clock.now() }

// SetTime stops the server's clock at t. From then on only [Server.Advance] moves it.
func (s *Server) SetTime(t time.Time) { s.clock.set(t) }

// Advance moves the server's clock by d.
func (s *Server) Advance(d time.Duration) {
	s.clock.mu.Lock()
	defer s.clock.mu.Unlock()
	s.clock.offset += d
}

type clock struct {
	mu      sync.Mutex
	stopped time.Time
	offset  time.Duration
}

func (c *clock) now() time.Time {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.stopped.IsZero() {
		return time.Now().Add(c.offset)
	}
	return c.stopped.Add(c.offset)
}

func (c *clock) set(t time.Time) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.stopped, c.offset = t, 0
}

func (c *clock) reset() { c.set(time.Time{}) }
