package bench

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"runtime"
	"strings"
	"testing"

	"github.com/hashicorp/go-retryablehttp"

	"github.com/prms-go/sdk/internal/tools/bench/stock"
	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

var token = prmstest.New().Token(prmstest.Lead)

func sdkClient(url string) *prms.Client {
	return must(prms.NewClient(url, prms.WithToken(token), prms.WithAPIKey(prmstest.APIKey)))
}

func stockClient(b *testing.B, url string) *stock.ClientWithResponses {
	retrying := retryablehttp.NewClient()
	retrying.Logger, retrying.HTTPClient = nil, pooled(b)
	return must(stock.NewClientWithResponses(url, stock.WithHTTPClient(retrying.StandardClient()),
		stock.WithRequestEditorFn(func(_ context.Context, r *http.Request) error {
			r.Header.Set("auth", token)
			return nil
		})))
}

func expect(ok bool) {
	if !ok {
		panic("the answer was not read")
	}
}

func BenchmarkSmallCall(b *testing.B) {
	ctx := b.Context()
	url := serve(b, replying(http.StatusOK, token, answerOf(prmstest.New(), "/api/results/get/1")))
	ours, theirs, bare := sdkClient(url), stockClient(b, url), pooled(b)
	calls := map[string]func(){
		"sdk":   func() { expect(must(ours.Results.Get(ctx, 1)).Title != "") },
		"stock": func() { expect(must(theirs.ResultsGetWithResponse(ctx, 1)).JSON200 != nil) },
		"bare": func() {
			response := get(bare, url+"/api/results/get/1", token)
			defer response.Body.Close()
			var answer struct{ Response *stock.Result }
			expect(json.Unmarshal(must(io.ReadAll(response.Body)), &answer) == nil && answer.Response != nil)
		},
	}
	for _, goroutines := range []int{1, callers} {
		for _, name := range []string{"bare", "stock", "sdk"} {
			b.Run(fmt.Sprintf("goroutines=%d/with=%s", goroutines, name), func(b *testing.B) { share(b, goroutines, calls[name]) })
		}
	}
}

func BenchmarkWrite1MiB(b *testing.B) {
	ctx := b.Context()
	url := serve(b, replying(http.StatusCreated, token, []byte(`{"response":{"id":"2"},"statusCode":201,"message":"Created"}`)))
	ours, theirs, title := sdkClient(url), stockClient(b, url), strings.Repeat("A long title. ", 1<<20/14)
	b.Run("with=stock", func(b *testing.B) {
		share(b, 1, func() {
			request := stock.CreateResultRequest{OwnerID: new(50), Type: new(8), Level: new(4), Title: &title}
			expect(must(theirs.ResultsCreateWithResponse(ctx, request)).JSON201 != nil)
		})
	})
	b.Run("with=sdk", func(b *testing.B) {
		share(b, 1, func() {
			expect(must(ours.Results.Create(ctx, prms.CreateResultRequest{OwnerID: 50, Type: 8, Level: 4, Title: title})).ID == 2)
		})
	})
}

func BenchmarkBilateralPage(b *testing.B) {
	ctx := b.Context()
	url := serve(b, replying(http.StatusOK, token, bilateralPage()))
	ours, theirs := sdkClient(url), stockClient(b, url)
	for _, c := range []struct {
		name string
		call func()
	}{
		{"stock", func() { expect(must(theirs.BilateralListWithResponse(ctx, nil)).JSON200 != nil) }},
		{"sdk", func() { expect(len(must(ours.Bilateral.List(ctx, nil)).Items) == pageSize) }},
	} {
		b.Run("with="+c.name, func(b *testing.B) {
			share(b, 1, c.call)
			b.ReportMetric(float64(len(bilateralPage()))/1e6, "page-MB")
		})
	}
}

// BenchmarkIterate100000 reports the most memory that was live at any page's last row.
func BenchmarkIterate100000(b *testing.B) {
	pages := 100_000 / pageSize
	if testing.Short() {
		pages = 3
	}
	rows, _, _ := bytes.Cut(bilateralPage(), []byte(`"meta":`))
	before, after, _ := bytes.Cut(rows, []byte(`"title":"`))
	client := sdkClient(serve(b, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		page := r.FormValue("page")
		must(w.Write(before))
		must(fmt.Fprintf(w, `"title":"Page %s: `, page)) // or the iterator would see no progress
		must(w.Write(after))
		must(fmt.Fprintf(w, `"meta":{"page":%s,"totalPages":%d}},"statusCode":200}`, page, pages))
	})))
	live := func() float64 {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return float64(stats.HeapAlloc) / 1e6
	}
	start, most := live(), 0.0
	for b.Loop() {
		seen := 0
		for _, err := range client.Bilateral.All(b.Context(), &prms.ListBilateralParams{Limit: pageSize}) {
			if seen++; must(seen, err)%pageSize == pageSize-1 {
				most = max(most, live()-start)
			}
		}
		expect(seen == pages*pageSize)
	}
	b.ReportMetric(most, "live-MB")
}
