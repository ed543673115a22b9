package prms

// Client calls PRMS.
type Client struct {
	Auth *AuthService

	core *core
}

func newClient(core *core) *Client {
	c := &Client{core: core}
	c.Auth = &AuthService{client: c}
	return c
}

var operations []*operation
