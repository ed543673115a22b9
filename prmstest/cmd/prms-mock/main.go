// Command prms-mock serves the mock PRMS of package prmstest, with Swagger UI, for people and for test suites in
// other languages. Its first line of output is its URL.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"log/slog"
	"net"
	"net/http"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/prms-go/sdk/prmstest"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	err := run(ctx, os.Args[1:], os.Stdout, os.Stderr)
	stop()
	if err != nil && !errors.Is(err, flag.ErrHelp) {
		fmt.Fprintln(os.Stderr, "prms-mock:", err)
		os.Exit(1)
	}
}

// run serves until ctx ends.
func run(ctx context.Context, arguments []string, stdout, stderr io.Writer) error {
	chosen, err := parseFlags(arguments, stderr)
	if err != nil {
		return err
	}
	options := chosen.options()
	if !chosen.quiet {
		options = append(options, prmstest.WithLogger(slog.New(slog.NewTextHandler(stderr, nil))))
	}
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", chosen.address)
	if err != nil {
		return fmt.Errorf("%w; choose another address with -addr", err)
	}
	mock := prmstest.New(options...)
	greet(stdout, urlOf(listener), chosen.seed)

	server := &http.Server{Handler: withTools(mock), ReadHeaderTimeout: 10 * time.Second}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), 2*time.Second)
	defer cancel()
	if server.Shutdown(grace) != nil {
		return server.Close() // a browser may hold a connection that it never uses
	}
	return nil
}

// urlOf gives an address that can be called, also when the server listens on every interface.
func urlOf(listener net.Listener) string {
	address := *listener.Addr().(*net.TCPAddr)
	if address.IP.IsUnspecified() {
		address.IP = net.IPv4(127, 0, 0, 1)
	}
	return "http://" + address.String()
}
