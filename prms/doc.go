// Package prms is an unofficial client for PRMS, CGIAR's Performance and Results Management System.
//
//	client, err := prms.NewClient(baseURL, prms.WithPassword(email, password))
//	if err != nil {
//		return err
//	}
//	result, err := client.Results.Get(ctx, id)
//
// Routes are grouped in the services of a [Client]; [Client.Do] reaches any other. Package prmstest is a PRMS to
// test against.
//
// # Sessions
//
// The client signs in when it first needs to, and takes up the fresh token that comes with each answer. When
// PRMS refuses a token, the client gets another and sends the request once more. It tries, in turn, the function
// given to [WithRefresher], the login's refresh token (only for a token that expired) and the password. Concurrent
// calls share one renewal. If none of them works, the error is [ErrLoginRequired].
//
// # Errors
//
// Every failure is an error, also one that PRMS reports inside a 200. An [*APIError] holds PRMS's status and
// message. Test for a kind of failure with [errors.Is] and [ErrNotFound], [ErrForbidden] and the rest. A list that
// PRMS answers with a 404 because it is empty is an empty slice.
//
// # Retries
//
// A call is tried again up to three times ([WithMaxRetries]), and each attempt may take a minute ([WithTimeout]).
//
//   - A GET is repeated after a connection error, a timeout, an answer that broke off, or a 429, 502, 503 or 504.
//   - A write is repeated only if it cannot have run: after a 429, or when no connection could be made. PRMS's
//     writes are neither atomic nor idempotent, so after any other failure, read before you write again.
//   - A 500 is never repeated: PRMS gives it for bad input too.
//   - The wait is what Retry-After asks for, or else up to half a second, doubling each time, with jitter.
//   - If Retry-After asks for more than two minutes, or the wait would pass the context's deadline, the call fails
//     at once; after a 429 or a Retry-After, with [ErrRateLimited].
//
// # Pacing
//
// PRMS allows 100 calls a minute to each route, and blocks the route for a minute at the 101st. The client follows
// the count in PRMS's answers, and holds a call back until there is room ([WithoutPacing]). Share one Client
// between goroutines, so that they share that count.
package prms
