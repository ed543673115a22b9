package main

import (
	"flag"
	"fmt"
	"io"
	"time"

	"github.com/prms-go/sdk/prmstest"
)

type choices struct {
	address, signingKey, dialect string
	tokenLifetime                time.Duration
	rateLimit, quiet             bool
	seed                         prmstest.Seed
}

func parseFlags(arguments []string, usage io.Writer) (c choices, err error) {
	flags := flag.NewFlagSet("prms-mock", flag.ContinueOnError)
	flags.SetOutput(usage)
	flags.StringVar(&c.address, "addr", "127.0.0.1:3000", "`host:port` to listen on; port 0 takes a free one")
	flags.StringVar(&c.signingKey, "signing-key", "", "HS256 `key` of the tokens (default random)")
	flags.StringVar(&c.dialect, "dialect", "observed", "`which` PRMS to be: observed (as it behaves) or documented (as its docs say)")
	flags.DurationVar(&c.tokenLifetime, "token-lifetime", time.Hour, "how long a token lasts; 0 for no expiry")
	flags.BoolVar(&c.rateLimit, "rate-limit", false, "apply PRMS's limit of 100 requests a minute for each route")
	flags.BoolVar(&c.quiet, "quiet", false, "do not log requests")
	seedFile := flags.String("seed", "", "JSON `file` of data to add, at the start and at each reset")
	if err := flags.Parse(arguments); err != nil {
		return c, err
	}
	switch {
	case flags.NArg() > 0:
		return c, fmt.Errorf("unexpected argument %q; a seed file goes after -seed", flags.Arg(0))
	case c.dialect != "observed" && c.dialect != "documented":
		return c, fmt.Errorf("-dialect is observed or documented, not %q", c.dialect)
	case c.tokenLifetime != 0 && c.tokenLifetime < time.Second:
		return c, fmt.Errorf("-token-lifetime is 0 or at least 1s, not %v", c.tokenLifetime)
	case *seedFile != "":
		c.seed, err = prmstest.ReadSeed(*seedFile)
	}
	return c, err
}

func (c choices) options() []prmstest.Option {
	options := []prmstest.Option{
		prmstest.WithSigningKey(c.signingKey), prmstest.WithTokenLifetime(c.tokenLifetime), prmstest.WithSeed(c.seed),
		prmstest.WithJournalSize(0), // nothing here reads it
	}
	if c.dialect == "documented" {
		options = append(options, prmstest.AsDocumented())
	}
	if c.rateLimit {
		options = append(options, prmstest.WithRateLimit())
	}
	return options
}
