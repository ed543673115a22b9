package prms

import (
	"errors"
	"net/http"
	"strings"
	"testing"

	"github.com/prms-go/sdk/internal/transport"
)

func TestNewClientNamesWhatIsWrong(t *testing.T) {
	const good = "https://prms.test"
	for _, test := range []struct {
		baseURL string
		option  Option
		want    string
	}{
		{baseURL: "", want: "must look like"},
		{baseURL: "prms.test", want: "must look like"},
		{baseURL: "ftp://prms.test", want: "must look like"},
		{baseURL: "https://me:hunter2 %@prms.test", want: "must look like"},
		{baseURL: "https://me:hunter2@prms.test", want: "Basic"},
		{baseURL: "https://prms.test?token=hunter2", want: "query"},
		{baseURL: "https://prms.test/a/..", want: "segment"},
		{baseURL: "http://prms.test", want: "WithInsecureHTTP"},
		{baseURL: "http://localhost.prms.test", want: "WithInsecureHTTP"},
		{baseURL: "http://192.0.2.1", want: "WithInsecureHTTP"},
		{good, WithToken("hunter2…"), "token"},
		{good, WithAPIKey("hunter2\nX-Other: 1"), "API key"},
		{good, WithPassword(" ", "hunter2"), "e-mail address"},
		{good, WithPassword("me@example.org", ""), "password"},
		{good, WithRefreshPath("https://other.test/refresh"), "WithRefreshPath"},
		{good, WithTimeout(0), "WithTimeout"},
		{good, WithMaxRetries(-1), "WithMaxRetries"},
		{good, WithMaxResponseBytes(0), "WithMaxResponseBytes"},
	} {
		_, err := NewClient(test.baseURL, test.option)
		if !errors.Is(err, ErrInvalid) || !strings.Contains(err.Error(), test.want) || strings.Contains(err.Error(), "hunter2") {
			t.Errorf("%q: error = %v, want ErrInvalid about %q and no secret", test.baseURL, err, test.want)
		}
	}
}

func TestNewClientDoesNoIO(t *testing.T) {
	unused := WithHTTPClient(&http.Client{Transport: roundTripper(func(req *http.Request) (*http.Response, error) {
		t.Errorf("sent %s", req.URL)
		return nil, errors.ErrUnsupported
	})})
	for baseURL, option := range map[string]Option{
		"http://127.0.0.1:8080/": WithLogger(nil),
		"http://[::1]:8080":      WithTokenStore(nil),
		"http://LOCALHOST":       WithRefresher(nil),
		"http://prms.test":       WithInsecureHTTP(),
	} {
		if _, err := NewClient(baseURL, option, unused, WithPassword("me@example.org", "secret")); err != nil {
			t.Errorf("%s: %v", baseURL, err)
		}
	}
}

func TestNewClientFromEnv(t *testing.T) {
	t.Setenv("PRMS_URL", "")
	if _, err := NewClientFromEnv(); !errors.Is(err, ErrInvalid) || !strings.Contains(err.Error(), "PRMS_URL") {
		t.Errorf("without a URL: %v", err)
	}
	for name, value := range map[string]string{
		"PRMS_URL": "https://prms.test/", "PRMS_EMAIL": "me@example.org", "PRMS_PASSWORD": "", "PRMS_TOKEN": `"from-env"`, "PRMS_API_KEY": "key\n",
	} {
		t.Setenv(name, value)
	}
	if _, err := NewClientFromEnv(); !errors.Is(err, ErrInvalid) || !strings.Contains(err.Error(), "PRMS_PASSWORD") {
		t.Errorf("without a password: %v", err)
	}

	t.Setenv("PRMS_PASSWORD", " with spaces ")
	var got *settings
	if _, err := NewClientFromEnv(WithAPIKey("from-option"), Option{func(s *settings) { got = s }}); err != nil {
		t.Fatal(err)
	}
	if got.Base.String() != "https://prms.test" || got.Token != "from-env" || got.APIKey != "from-option" ||
		got.Password != (transport.Password{Email: "me@example.org", Password: " with spaces "}) {
		t.Errorf("settings = %+v", got)
	}
}
