package bench

import (
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"testing"
	"time"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

func drain(response *http.Response) {
	defer response.Body.Close()
	must(io.Copy(io.Discard, response.Body))
}

// BenchmarkNewMock takes turns between the two. Every server leaves a port in TIME_WAIT, and the kernel slows down
// once thousands are, which would count against whichever ran second.
func BenchmarkNewMock(b *testing.B) {
	const path = "/api/results/get/1"
	handler := replying(http.StatusOK, token, answerOf(prmstest.New(), path))
	var bare, mock time.Duration
	for b.Loop() {
		start := time.Now()
		server := httptest.NewServer(handler)
		drain(get(server.Client(), server.URL+path, token)) //nolint:bodyclose // drain does
		server.Close()
		bare += time.Since(start)

		start = time.Now()
		srv := prmstest.Start()
		must(srv.Client(prmstest.Lead).Results.Get(b.Context(), 1))
		srv.Close()
		mock += time.Since(start)
	}
	b.ReportMetric(float64(bare)/float64(b.N), "bare-ns")
	b.ReportMetric(float64(mock)/float64(b.N), "mock-ns")
}

func BenchmarkMockThroughput(b *testing.B) {
	const path = "/api/results/get/1"
	srv := prmstest.NewServer(b)
	token, client := srv.Token(prmstest.Lead), pooled(b)
	urls := map[string]string{"mock": srv.URL, "bare": serve(b, replying(http.StatusOK, token, answerOf(srv, path)))}
	for _, name := range []string{"bare", "mock"} {
		b.Run("with="+name, func(b *testing.B) {
			share(b, callers, func() { drain(get(client, urls[name]+path, token)) }) //nolint:bodyclose // drain does
		})
	}
}

// BenchmarkMockScale makes its calls in memory, so that the network hides no growth.
func BenchmarkMockScale(b *testing.B) {
	ctx := b.Context()
	sizes := []int{10_000, 100_000}
	if testing.Short() {
		sizes = []int{100}
	}
	for _, size := range sizes {
		srv := prmstest.New(prmstest.WithSeed(prmstest.Seed{Results: make([]prmstest.ResultSeed, size)}))
		client, id, n := srv.Client(prmstest.Lead), prms.ID(size/2), 0
		title := func() string { n++; return fmt.Sprint("Title ", n) }
		run := func(name string, call func()) {
			b.Run(fmt.Sprintf("call=%s/results=%d", name, size), func(b *testing.B) { share(b, 1, call) })
		}
		run("get", func() { must(client.Results.Get(ctx, id)) })
		run("save", func() {
			must(0, client.Sections.SaveGeneralInformation(ctx, id, prms.SaveGeneralInformationRequest{
				Title: title(), Type: prms.TypeOtherOutput, Level: prms.LevelOutput,
			}))
		})
		run("list", func() { must(client.Results.List(ctx, &prms.ListResultsParams{Page: 3, Limit: 20})) })
		run("bilateral-list", func() { must(client.Bilateral.List(ctx, &prms.ListBilateralParams{Page: 3, Limit: 20})) })
		// Last, since it adds to the results.
		run("create", func() {
			must(client.Results.Create(ctx, prms.CreateResultRequest{
				OwnerID: prmstest.ProgramSP01, Type: prms.TypeOtherOutput, Level: prms.LevelOutput, Title: title(),
			}))
		})
	}
}
