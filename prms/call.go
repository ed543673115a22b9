package prms

import (
	"context"
	"reflect"
)

// service is what every generated service is.
type service struct{ client *Client }

// operation is a route and its oddities, as the spec states them.
type operation struct {
	name, method, path string

	bare            bool     // the answer has no envelope
	emptyMessages   []string // 404s that mean an empty list
	successMessages []string // if set, a 2xx with another message is a failure
	emptyIsNotFound bool     // a 2xx that holds {} means that nothing was found
	paged           bool     // a bare list stands for a page's items
}

// call is one use of an operation.
type call struct {
	op        *operation
	path      []argument // in the order of the path
	query     []argument
	params    any // a pointer to a struct with query tags, or nil
	body      any
	fields    []argument // of the body, but not of its struct
	multipart bool
}

type argument struct {
	name    string
	value   any
	quoted  bool   // PRMS needs it as a string in a body
	options string // as in a query tag
}

// sessionUser stands for the id of the signed-in user.
type sessionUser struct{}

// preparer is a request that checks or completes itself before it is sent.
type preparer interface {
	prepare(ctx context.Context, c *Client) error
}

// finisher is an answer that tidies itself, or finds a failure inside itself, after it is read.
type finisher interface{ finish() error }

// invoke is the one path that every generated method takes.
func (c *Client) invoke(ctx context.Context, call call, out any) error {
	if request, ok := call.body.(preparer); ok {
		if err := request.prepare(ctx, c); err != nil {
			return err
		}
	}
	if err := c.fillInUser(ctx, call.path, call.query, call.fields); err != nil {
		return err
	}
	target, err := call.target()
	if err != nil {
		return err
	}
	contentType, body, err := call.encodeBody()
	if err != nil {
		return err
	}
	if err := c.core.exchange(ctx, call.op, target, contentType, body, out); err != nil {
		return err
	}
	return finish(out)
}

func (c *Client) fillInUser(ctx context.Context, lists ...[]argument) (err error) {
	for _, list := range lists {
		for i := range list {
			if _, ok := list[i].value.(sessionUser); ok {
				if list[i].value, err = c.core.userID(ctx); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// finish runs the finish method of an answer or of each of its rows, and makes a missing list an empty one.
func finish(out any) error {
	if answer, ok := out.(finisher); ok {
		return answer.finish()
	}
	list := reflect.Indirect(reflect.ValueOf(out))
	if list.Kind() != reflect.Slice {
		return nil
	}
	if list.IsNil() {
		list.Set(reflect.MakeSlice(list.Type(), 0, 0))
	}
	for i := range list.Len() {
		row, ok := list.Index(i).Addr().Interface().(finisher)
		if !ok {
			break
		}
		if err := row.finish(); err != nil {
			return err
		}
	}
	return nil
}

func fetch[T any](ctx context.Context, c *Client, call call) (*T, error) {
	answer := new(T)
	if err := c.invoke(ctx, call, answer); err != nil {
		return nil, err
	}
	return answer, nil
}

func fetchValue[T any](ctx context.Context, c *Client, call call) (T, error) {
	answer, err := fetch[T](ctx, c, call)
	return orZero(answer), err
}

// unwrapped finishes the one field that a method returns of its answer.
func unwrapped[T any](value T, err error) (T, error) {
	if err == nil {
		err = finish(&value)
	}
	if err != nil {
		var none T
		return none, err
	}
	return value, nil
}
