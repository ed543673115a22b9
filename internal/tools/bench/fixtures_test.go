package bench

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/prms-go/sdk/prms"
	"github.com/prms-go/sdk/prmstest"
)

const callers = 64

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// pooled keeps a connection for each caller, so that no alternative pays for dialling.
func pooled(b *testing.B) *http.Client {
	transport := &http.Transport{MaxIdleConnsPerHost: callers}
	b.Cleanup(transport.CloseIdleConnections)
	return &http.Client{Transport: transport}
}

func get(client *http.Client, url, token string) *http.Response {
	request := must(http.NewRequest(http.MethodGet, url, nil))
	request.Header.Set("auth", token)
	request.Header.Set("X-API-Key", prmstest.APIKey)
	response := must(client.Do(request))
	if response.StatusCode != http.StatusOK {
		panic(response.Status)
	}
	return response
}

// answerOf returns the bytes with which the mock answers a read.
func answerOf(srv *prmstest.Server, path string) []byte {
	response := get(srv.HTTPClient(), srv.URL+path, srv.Token(prmstest.Lead))
	defer response.Body.Close()
	return must(io.ReadAll(response.Body))
}

// replying is the cheapest PRMS there can be: it rotates the token and writes fixed bytes.
func replying(status int, token string, body []byte) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		must(io.Copy(io.Discard, r.Body))
		w.Header().Set("auth", token)
		w.Header().Set("Content-Type", "application/json; charset=utf-8")
		w.Header().Set("Content-Length", strconv.Itoa(len(body)))
		w.WriteHeader(status)
		must(w.Write(body))
	}
}

func serve(b *testing.B, handler http.Handler) (url string) {
	server := httptest.NewServer(handler)
	b.Cleanup(server.Close)
	return server.URL
}

// share makes b.N calls from that many goroutines.
func share(b *testing.B, goroutines int, call func()) {
	var made atomic.Int64
	var all sync.WaitGroup
	b.ReportAllocs()
	b.ResetTimer()
	for range goroutines {
		all.Go(func() {
			for made.Add(1) <= int64(b.N) {
				call()
			}
		})
	}
	all.Wait()
}

const pageSize = 500

// bilateralPage is the mock's answer for a page of trainings, each with every section filled in.
var bilateralPage = sync.OnceValue(func() []byte {
	srv := prmstest.New()
	client := srv.Client(prmstest.Lead)
	for i := range pageSize {
		must(client.Bilateral.Create(context.Background(), prms.CreateBilateralRequest{
			Title: fmt.Sprint("Seed production course ", i), Description: strings.Repeat("A course for seed producers. ", 20),
			CreatedBy:  prms.BilateralPerson{Email: "ada@center.example", Name: "Ada Sample"},
			ToC:        prms.BilateralToCInput{ProgramCode: "SP01", NodeTitle: "Drought tolerant bean lines"},
			LeadCenter: prms.BilateralInstitutionInput{Acronym: "CIAT"},
			Partners:   []prms.BilateralInstitutionInput{{Acronym: "LAU"}, {Acronym: "HMA"}},
			Projects:   []prms.BilateralProjectInput{{Name: "Bean seed systems"}},
			Geography:  prms.BilateralGeographyInput{GeoScope: prms.GeoNational, Countries: []prms.BilateralCountryInput{{Name: "Kenya"}}},
			CapacitySharing: &prms.BilateralCapacitySharingInput{
				Women: 22, Men: 18, Length: prms.TrainingShortTerm, DeliveryMethod: prms.DeliveredInPerson,
			},
		}))
	}
	return answerOf(srv, fmt.Sprint("/api/bilateral/list?limit=", pageSize))
})
