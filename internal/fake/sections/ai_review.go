package sections

import (
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/prms-go/sdk/internal/fake/api"
	"github.com/prms-go/sdk/internal/fake/opt"
	"github.com/prms-go/sdk/internal/fake/store"
	"github.com/prms-go/sdk/internal/fake/wire"
)

// The members of PRMS's enums, in its order.
var (
	reviewFields = []string{wire.AIFieldTitle, wire.AIFieldDescription, wire.AIFieldShortTitle}
	reviewEvents = []string{wire.AIEventOpen, wire.AIEventApply, wire.AIEventSave, wire.AIEventClose, wire.AIEventRegenerate}
)

// noShortTitle is also what PRMS says of any unknown field or event.
func noShortTitle() error {
	return api.Fail(http.StatusBadRequest, "short_title field is only applicable for Innovation Development results")
}

// member resolves an enum's value from itself, its upper case or its position.
func member(members []string, sent opt.Of[string], name string) (string, error) {
	if !sent.Valid {
		return "", api.Fail(http.StatusBadRequest, name+" is required")
	}
	for i, value := range members {
		if slices.Contains([]string{value, strings.ToUpper(value), strconv.Itoa(i)}, sent.Value) {
			return value, nil
		}
	}
	return "", noShortTitle()
}

// reviewField resolves a field of r. Naming the short title makes the section that holds it.
func reviewField(c *api.Call, r *store.Result, sent opt.Of[string]) (string, error) {
	field, err := member(reviewFields, sent, "field_name")
	if field == wire.AIFieldShortTitle {
		if r.Type != store.TypeInnovationDevelopment {
			return "", noShortTitle()
		}
		c.EnsureInnovationDevelopment(r, c.Caller.ID)
	}
	return field, err
}

func sessionAndResult(c *api.Call, sessionID int64) (*store.AISession, *store.Result, error) {
	session := c.AISessions.Get(sessionID)
	r := c.Results.Get(store.OrZero(session).ResultID)
	if r == nil {
		return nil, nil, api.Fail(http.StatusNotFound, "Session not found")
	}
	return session, r, nil
}

func record(c *api.Call, r *store.Result, eventType, field string) int64 {
	event := store.AIEvent{ID: c.AIEventIDs.Next(), Type: eventType, Field: field}
	r.Sections.AI.Events = append(r.Sections.AI.Events, event)
	return event.ID
}

func listReviewFields(c *api.Call, in wire.AIReviewListFieldsInput) ([]wire.AIFieldText, error) {
	r := c.Results.Get(in.ResultID)
	if r == nil {
		return nil, api.Fail(http.StatusNotFound, "Result not found")
	}
	fields := []wire.AIFieldText{
		{Field: wire.AIFieldTitle, Text: opt.Some(r.Title)},
		{Field: wire.AIFieldDescription, Text: opt.NonZero(r.Description.Value)},
	}
	if r.Type == store.TypeInnovationDevelopment {
		fields = append(fields, wire.AIFieldText{Field: wire.AIFieldShortTitle, Text: store.OrZero(r.Sections.InnovationDevelopment).ShortTitle})
	}
	return fields, nil
}

func openSession(c *api.Call, in wire.AIReviewOpenInput) (wire.AISession, error) {
	r, err := resultToSave(c.Store, in.Body.ResultID.Value, "ai_review_session")
	if err != nil {
		return wire.AISession{}, err
	}
	session := c.AISessions.Add(store.AISession{ResultID: r.ID, OpenedAt: c.Now})
	r.Sections.AI.Sessions = append(r.Sections.AI.Sessions, session)
	record(c, r, wire.AIEventOpen, "")
	return sessionView(c, session, in.Body.ResultID), nil
}

func closeSession(c *api.Call, in wire.AIReviewCloseInput) (wire.AISession, error) {
	session, r, err := sessionAndResult(c, in.SessionID)
	if err != nil {
		return wire.AISession{}, err
	}
	session.ClosedAt = c.Now
	record(c, r, wire.AIEventClose, "")
	return sessionView(c, session, opt.Alt(opt.Some(r.ID))), nil
}

func sessionView(c *api.Call, session *store.AISession, resultID opt.Either[int64]) wire.AISession {
	return wire.AISession{
		ID: session.ID, ResultID: resultID, CallerID: c.Caller.ID, OpenedAt: session.OpenedAt, ClosedAt: session.ClosedAt, Status: "COMPLETED",
	}
}

func addProposals(c *api.Call, in wire.AIReviewAddProposalsInput) ([]wire.AIProposal, error) {
	session, _, err := sessionAndResult(c, in.SessionID)
	if err != nil {
		return nil, err
	}
	if in.Body.Proposals == nil {
		return nil, api.ReadOfUndefined("map")
	}
	var added []store.AIProposal
	for _, sent := range in.Body.Proposals {
		field := strings.ToLower(sent.Field.Or(wire.AIFieldTitle)) // an enum column defaults to its first member
		if !slices.Contains(reviewFields, field) {
			return nil, api.Crash("Data truncated for column 'field_name' at row 1")
		}
		added = append(added, store.AIProposal{
			ID: c.AIProposalIDs.Next(), Field: field, Original: sent.Original, Proposed: sent.Proposed,
			NeedsImprovement: sent.NeedsImprovement, CreatedAt: c.Now,
		})
	}
	session.Proposals = append(session.Proposals, added...)
	return proposalsView(session.ID, added, false), nil
}

func listProposals(c *api.Call, in wire.AIReviewListProposalsInput) ([]wire.AIProposal, error) {
	return proposalsView(in.SessionID, store.OrZero(c.AISessions.Get(in.SessionID)).Proposals, true), nil
}

// proposalsView spells values as the database does for rows that were read, and otherwise as they were sent.
func proposalsView(sessionID int64, proposals []store.AIProposal, read bool) []wire.AIProposal {
	return store.Map(proposals, func(p store.AIProposal) wire.AIProposal {
		return wire.AIProposal{
			ID: p.ID, SessionID: opt.Either[int64]{Of: opt.Some(sessionID), Alt: read}, Field: p.Field, Original: p.Original,
			Proposed: p.Proposed, NeedsImprovement: opt.Either[bool]{Of: p.NeedsImprovement, Alt: read}, CreatedAt: p.CreatedAt,
		}
	})
}

func logEvent(c *api.Call, in wire.AIReviewLogEventInput) (wire.AIEvent, error) {
	sent := in.Body
	_, reviewed, err := sessionAndResult(c, sent.SessionID.Value)
	if err != nil {
		return wire.AIEvent{}, err
	}
	event := wire.AIEvent{SessionID: sent.SessionID, ResultID: sent.ResultID, UserID: c.Caller.ID, CreatedAt: c.Now}
	if event.Type, err = member(reviewEvents, sent.Type, "event_type"); err != nil {
		return wire.AIEvent{}, err
	}
	if sent.Field.Valid {
		if event.Field, err = reviewField(c, reviewed, sent.Field); err != nil {
			return wire.AIEvent{}, err
		}
	}
	r, err := resultToSave(c.Store, sent.ResultID.Value, "ai_review_event") // it need not be the session's
	if err != nil {
		return wire.AIEvent{}, err
	}
	event.ID = record(c, r, event.Type, event.Field)
	return event, nil
}

func saveReviewedFields(c *api.Call, in wire.AIReviewSaveInput) (wire.Nothing, error) {
	_, r, err := sessionAndResult(c, in.SessionID)
	if err != nil {
		return wire.Nothing{}, err
	}
	if in.Body.Changes == nil {
		return wire.Nothing{}, api.Crash("saveChangesDto.fields is not iterable")
	}
	for _, change := range in.Body.Changes {
		field, err := reviewField(c, r, change.Field)
		if err != nil {
			return wire.Nothing{}, err
		}
		writeField(c, r, field, change.Text)
		if change.Suggested.Value {
			acceptSuggestion(c, &r.Sections.AI, field, change)
		}
		record(c, r, wire.AIEventSave, field)
	}
	return wire.Nothing{}, nil
}

func writeField(c *api.Call, r *store.Result, field string, text opt.Of[string]) {
	switch {
	case field == wire.AIFieldShortTitle:
		r.Sections.InnovationDevelopment.ShortTitle.Merge(text)
		r.Sections.InnovationDevelopment.Touch(c.Now, c.Caller.ID)
		return
	case field == wire.AIFieldDescription:
		r.Description.Merge(text)
	case text.Given():
		c.Retitle(r, text.Value)
	}
	c.Stamp(&r.RowMeta, c.Caller.ID)
}

func acceptSuggestion(c *api.Call, review *store.AIReview, field string, change wire.AIChangeInput) {
	accepted := store.First(review.Accepted, func(s *store.AISuggestion) bool { return s.Field == field })
	if accepted == nil {
		accepted = &store.AISuggestion{Field: field}
		review.Accepted = append(review.Accepted, accepted)
		slices.SortFunc(review.Accepted, func(a, b *store.AISuggestion) int {
			return slices.Index(reviewFields, a.Field) - slices.Index(reviewFields, b.Field)
		})
	}
	accepted.Text.Merge(change.Text)
	accepted.Feedback.Merge(change.Feedback)
	accepted.UpdatedBy, accepted.UpdatedAt = c.Caller.ID, c.Now
}

func reviewState(c *api.Call, in wire.AIReviewStateInput) (wire.AIState, error) {
	review := store.OrZero(c.Results.Get(in.ResultID)).Sections.AI
	return wire.AIState{ResultID: in.ResultID, Fields: store.Map(review.Accepted, func(s *store.AISuggestion) wire.AIFieldState {
		return wire.AIFieldState{
			Field: s.Field, Status: "ACCEPTED", Suggestion: s.Text, Feedback: s.Feedback, UpdatedBy: s.UpdatedBy, UpdatedAt: s.UpdatedAt,
		}
	})}, nil
}

func reviewStats(c *api.Call, in wire.AIReviewStatsInput) (wire.AIStats, error) {
	review := store.OrZero(c.Results.Get(in.ResultID)).Sections.AI
	stats := wire.AIStats{
		ResultID: in.ResultID, Sessions: len(review.Sessions), Events: len(review.Events),
		EventsByType: map[string]int{}, EventsByField: map[string]map[string]int{},
	}
	for _, session := range review.Sessions {
		if session.OpenedAt.After(stats.LastSessionAt) {
			stats.LastSessionAt = session.OpenedAt
		}
	}
	for _, event := range review.Events {
		stats.EventsByType[event.Type]++
		if event.Field == "" {
			continue
		}
		if stats.EventsByField[event.Type] == nil {
			stats.EventsByField[event.Type] = map[string]int{}
		}
		stats.EventsByField[event.Type][event.Field]++
	}
	return stats, nil
}
