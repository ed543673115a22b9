// Package prmstest runs a whole PRMS in the process, for tests: its auth middleware, its role checks, and every
// route of package prms, with state.
//
//	srv := prmstest.NewServer(t)
//	client := srv.Client(prmstest.Lead)
//
// A server starts with a small invented world: a user for each role, five programs, the phases of 2024 (closed) and
// 2025 (open), the catalogs, and one old result. From there a test can:
//
//   - add to it: [Server.AddUser], [Server.AddResult], and [Server.Seed] or [ReadSeed] for every other kind of row;
//   - start over: [Server.Reset];
//   - do what happens outside PRMS's API: [Server.PassQualityAssessment], [Server.ProviderCode];
//   - move time and end sessions: [Server.Advance], [Server.ExpireTokens], [Server.RevokeSessions];
//   - make calls fail: [Server.Inject], [Server.RequireRole], [WithRateLimit];
//   - answer for itself: [Server.Handle], [Server.HandleRoute];
//   - see what was sent: [Server.Calls], [Server.AssertCalls].
//
// [NewServer] is for tests, [Start] for programs, and [New] for either when no socket is wanted.
//
// A mistake in setting a server up, such as an unknown user, fails the test; without a test, it panics.
package prmstest
