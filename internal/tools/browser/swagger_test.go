//go:build browser

// Package browser drives prms-mock's Swagger UI in real Chromium.
package browser

import (
	"bufio"
	"context"
	"encoding/json"
	"flag"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
)

var screenshot = flag.String("screenshot", "", "`file` to save a picture of the last page in")

const operation = `.opblock:has([data-path="/clarisa/portfolios"]) `

func TestAuthorizeTakesARawToken(t *testing.T) {
	url := startMock(t)
	tab := startBrowser(t)
	click := func(selector string) chromedp.Action[chromedp.Void] {
		// A click by position misses while the page is still moving.
		return func(ctx context.Context, target *chromedp.Target) (chromedp.Void, error) {
			quoted, _ := json.Marshal(selector)
			_, err := chromedp.Poll[bool](`(e => e !== null && (e.click(), true))(document.querySelector(`+string(quoted)+`))`)(ctx, target)
			return chromedp.Void{}, err
		}
	}
	do := func(steps ...chromedp.Action[chromedp.Void]) {
		t.Helper()
		if err := chromedp.Do(tab, steps...); err != nil {
			t.Fatal(err)
		}
	}
	execute := func(wantStatus, wantText string) {
		t.Helper()
		const answer = operation + ".live-responses-table .response "
		do(click(operation+".execute"), chromedp.WaitVisible(chromedp.CSS(answer+".response-col_status")))
		status, _ := chromedp.Run(tab, chromedp.Text(chromedp.CSS(answer+".response-col_status")))
		body, _ := chromedp.Run(tab, chromedp.Text(chromedp.CSS(answer+".response-col_description")))
		if !strings.HasPrefix(status, wantStatus) || !strings.Contains(body, wantText) {
			t.Fatalf("the page shows %q and %q, want %s and %q", status, body, wantStatus, wantText)
		}
	}

	do(chromedp.EmulateViewport(1200, 1400), chromedp.Navigate(url+"/api"),
		click("#operations-tag-Catalog"), click(operation+".opblock-summary-control"), click(operation+".try-out__btn"))
	execute("401", "Authorization token is required")

	// The dialog lists the schemes by name, so auth comes after apiKey.
	const form = ".auth-container:last-child "
	do(click(operation+".btn-clear"), click(".auth-wrapper .authorize"),
		chromedp.SendKeys(chromedp.CSS(form+"input"), signIn(t, url)), click(form+".authorize"), click(form+".btn-done"))
	execute("200", "CGIAR portfolio 2025-2030")

	loaded, err := chromedp.Run(tab, chromedp.Evaluate[[]string](`performance.getEntriesByType("resource").map(r => r.name)`))
	if err != nil || len(loaded) == 0 {
		t.Fatalf("listing what the page loaded: %v, %v", loaded, err)
	}
	for _, resource := range loaded {
		if !strings.HasPrefix(resource, url+"/") {
			t.Errorf("the page loaded %s, which the mock does not serve", resource)
		}
	}
	if *screenshot != "" {
		do(chromedp.ScrollIntoView(chromedp.CSS(operation + ".execute")))
		picture, err := chromedp.Run(tab, chromedp.CaptureScreenshot())
		if err == nil {
			err = os.WriteFile(*screenshot, picture, 0o600)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
}

func startMock(t *testing.T) (url string) {
	t.Helper()
	binary := filepath.Join(t.TempDir(), "prms-mock")
	if output, err := exec.CommandContext(t.Context(), "go", "build", "-C", "../../..", "-o", binary, "./prmstest/cmd/prms-mock").CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	mock := exec.Command(binary, "-addr", "127.0.0.1:0")
	output, err := mock.StdoutPipe()
	if err == nil {
		err = mock.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := mock.Process.Signal(os.Interrupt); err != nil {
			t.Error(err)
		}
		if err := mock.Wait(); err != nil {
			t.Errorf("prms-mock did not stop cleanly on an interrupt: %v", err)
		}
	})
	lines := bufio.NewScanner(output)
	lines.Scan()
	return lines.Text()
}

func startBrowser(t *testing.T) context.Context {
	t.Helper()
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox) // Chromium will not start as root otherwise
	}
	ctx, stopWaiting := context.WithTimeout(context.WithoutCancel(t.Context()), 3*time.Minute)
	t.Cleanup(stopWaiting)
	ctx, stopBrowser := chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(stopBrowser)
	ctx, closeTab := chromedp.NewContext(ctx)
	t.Cleanup(closeTab)
	return ctx
}

func signIn(t *testing.T, url string) (token string) {
	t.Helper()
	answer, err := http.Post(url+"/auth/login/custom", "application/json", strings.NewReader(`{"email":"lead@example.org","password":"correct-horse"}`))
	if err != nil {
		t.Fatal(err)
	}
	defer answer.Body.Close()
	var login struct{ Response struct{ Token string } }
	if err := json.NewDecoder(answer.Body).Decode(&login); err != nil {
		t.Fatal(err)
	}
	return login.Response.Token
}
