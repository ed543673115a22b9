openapi: 3.0.3
info:
  title: PRMS
  version: "2026-08-04"
  description: |-
    An unofficial contract for PRMS, the system in which CGIAR's research centres report their results. It describes
    what PRMS's public source answers when run locally, and has not been checked against production.

    Each field is stated as the wire has it, and its `format` says what it means: `id`, `count`, `amount`, `percent`
    or `flag`. An `either-` format has two spellings on one route. A `json-column` is parsed on MySQL and text on
    MariaDB. The `x-` extensions are explained in docs/maintenance.md.
servers:
  - url: /
tags:
  - {name: AIReview, description: "Keeps the record of a review of a result's wording. PRMS calls no model: the caller brings the proposals."}
  - {name: Admin, description: Reads the reports of the admin panel. PRMS checks no role on them.}
  - {name: Auth, description: "Starts a session by password, by a first login's challenge or through the identity provider."}
  - {name: Bilateral, description: "Reports the results of bilateral projects, and reads results of every funding source. It needs only an API key."}
  - {name: CapacitySharing, description: Reads and saves the section that describes a training.}
  - {name: Catalog, description: Reads the look-up lists whose ids other calls take.}
  - {name: ComplementaryInnovations, description: Keeps the innovations that a package's core innovation needs in order to scale.}
  - {name: ContributionRequests, description: "Invites programs to contribute to results, and answers them."}
  - {name: Evidence, description: "Reads, saves and uploads the evidence of a result."}
  - {name: Folders, description: Keeps the links to the folders that hold each phase's reports.}
  - {name: Framework, description: "Reports results against a program's indicators, and reads its progress."}
  - {name: InnovationDevelopment, description: Reads and saves the section that describes an innovation being developed.}
  - {name: InnovationUse, description: Reads and saves the section that says who uses an innovation.}
  - {name: KnowledgeProducts, description: Reports publications as results.}
  - {name: Notifications, description: "Reads notifications and announcements, and keeps the caller's e-mail choices."}
  - {name: Packages, description: "Creates, reads and submits innovation packages, the results of PRMS's IPSR module."}
  - {name: Pathway, description: Reads and saves the four steps of a package's innovation use pathway.}
  - {name: Phases, description: "Manages reporting phases and years, and carries results from one phase into the next."}
  - {name: PolicyChanges, description: Reads and saves the section that describes a policy change.}
  - {name: Programs, description: "Lists the programs of 2025-2030 and the initiatives of 2022-2024, and links the two."}
  - {name: ReportingAccess, description: "Opens and closes reporting for the programs of a phase. The switch is advisory: PRMS's API does not enforce it."}
  - {name: Reports, description: "Produces PDFs, flat lists, spreadsheet exports and the Type 1 report of the 2022-2024 initiatives."}
  - {name: Results, description: "Creates, finds, checks, submits and deletes results."}
  - {name: Reviews, description: "Lets a program correct, approve and reject the bilateral results that centers report to it. It needs a token, not an API key; PRMS checks no role."}
  - {name: Sections, description: Reads and saves the sections that every type of result has.}
  - {name: Settings, description: Reads and changes the platform's settings and display texts.}
  - {name: ToC, description: "Reads the programs' Theories of Change, and maps results to them."}
  - {name: Users, description: "Finds and creates accounts, and manages their roles."}
paths:
  /v2/api/results/ai/context:
    get:
      operationId: AIReview.ResultSummary
      tags: [AIReview]
      summary: "Returns a flat summary of a result, meant as input for a writing assistant"
      security: [{auth: []}]
      x-least-role: none
      x-message: "AI context retrieved successfully"
      parameters:
        - {name: resultId, in: query, required: true, schema: {type: integer, format: id}, x-go-name: ResultID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/AIResultSummary"}
        default: {$ref: "#/components/responses/Failure"}
  /api/ai/result-context/{resultId}:
    get:
      operationId: AIReview.ListFields
      tags: [AIReview]
      summary: Returns the current text of the fields that a review can change
      description: |-
        Returns the current text of the fields that a review can change. Only an innovation development has a short
        title.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID, x-numeric: true}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/AIFieldText"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/ai/sessions:
    post:
      operationId: AIReview.Open
      tags: [AIReview]
      summary: Opens a review session for a result
      security: [{auth: []}]
      x-least-role: none
      x-message: "Session created successfully"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/OpenAISessionRequest"}
      responses:
        "201":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/AISession"}
        default: {$ref: "#/components/responses/Failure"}
  /api/ai/sessions/{sessionId}/close:
    post:
      operationId: AIReview.Close
      tags: [AIReview]
      summary: Marks a session closed
      description: Marks a session closed. A closed session still accepts proposals and saves.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Session closed successfully"
      parameters:
        - {name: sessionId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: sessionID, x-numeric: true}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/AISession"}
        default: {$ref: "#/components/responses/Failure"}
  /api/ai/sessions/{sessionId}/proposals:
    post:
      operationId: AIReview.AddProposals
      tags: [AIReview]
      summary: "Adds proposed wordings to a session, and returns them with their ids"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Proposals created successfully"
      parameters:
        - {name: sessionId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: sessionID, x-numeric: true}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/AddAIProposalsRequest"}
      responses:
        "201":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/AIProposal"}}
        default: {$ref: "#/components/responses/Failure"}
    get:
      operationId: AIReview.ListProposals
      tags: [AIReview]
      summary: "Returns a session's proposals, oldest first"
      description: "Returns a session's proposals, oldest first. An unknown session has none."
      security: [{auth: []}]
      x-least-role: none
      x-message: "Proposals retrieved successfully"
      parameters:
        - {name: sessionId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: sessionID, x-numeric: true}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/AIProposal"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/ai/events:
    post:
      operationId: AIReview.LogEvent
      tags: [AIReview]
      summary: Records something that the user did
      description: "Records something that the user did. Open, Close and Save record their own events."
      security: [{auth: []}]
      x-least-role: none
      x-message: "Event created successfully"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/LogAIEventRequest"}
      responses:
        "201":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/AIEvent"}
        default: {$ref: "#/components/responses/Failure"}
  /api/ai/sessions/{sessionId}/save:
    post:
      operationId: AIReview.Save
      tags: [AIReview]
      summary: Writes the chosen texts to the session's result
      description: |-
        Writes the chosen texts to the session's result. If PRMS refuses a field, those before it stay saved. It does
        not
        check a title for duplicates.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Changes saved successfully"
      parameters:
        - {name: sessionId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: sessionID, x-numeric: true}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SaveAIChangesRequest"}
      responses:
        "200":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /api/ai/results/{resultId}/state:
    get:
      operationId: AIReview.State
      tags: [AIReview]
      summary: Returns the fields of a result that were saved from a suggestion
      description: Returns the fields of a result that were saved from a suggestion. An unknown result has none.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Result state retrieved successfully"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID, x-numeric: true}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/AIState"}
        default: {$ref: "#/components/responses/Failure"}
  /api/ai/results/{resultId}/stats:
    get:
      operationId: AIReview.Stats
      tags: [AIReview]
      summary: Counts a result's review sessions and events
      description: Counts a result's review sessions and events. An unknown result has none.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Result statistics retrieved successfully"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID, x-numeric: true}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/AIStats"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/admin-panel/report/results/completeness:
    post:
      operationId: Admin.CompletenessReport
      tags: [Admin]
      summary: "Returns the section checks last stored for each result, by program and result code"
      description: |-
        Returns the section checks last stored for each result, by program and result code. Packages are left out.

        It computes nothing: a result that was never checked has no values.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CompletenessReportRequest"}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/CompletenessRow"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/admin-panel/report/users:
    get:
      operationId: Admin.UserReport
      tags: [Admin]
      summary: "Returns the active users with their roles, one row for each user and program"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/UserReportRow"}}
        default: {$ref: "#/components/responses/Failure"}
  /auth/login/custom:
    post:
      operationId: Auth.Login
      tags: [Auth]
      summary: Signs in with an e-mail address and a password
      description: |-
        Signs in with an e-mail address and a password.

        A first login is a 202 with a challenge and no token. An unknown or deactivated address is a 500.
      security: []
      x-least-role: none
      x-message: "Successful login"
      x-go-wrapped: true
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/LoginRequest"}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/LoginAnswer"}
        "202":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/LoginAnswer"}
        default: {$ref: "#/components/responses/Failure"}
  /auth/complete-password-challenge:
    post:
      operationId: Auth.CompleteChallenge
      tags: [Auth]
      summary: "Sets the password that a first login asks for, and signs in"
      security: []
      x-least-role: none
      x-message: "Password set successfully. Login completed."
      x-go-wrapped: true
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ChallengeRequest"}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/LoginAnswer"}
        default: {$ref: "#/components/responses/Failure"}
  /auth/login/provider:
    get:
      operationId: Auth.ProviderURL
      tags: [Auth]
      summary: Returns the address of the identity provider's sign-in page
      security: []
      x-least-role: none
      x-message: "Authentication URL generated successfully"
      x-go-unwrap: authUrl
      x-go-wrapped: true
      parameters:
        - {name: provider, in: query, required: true, schema: {type: string}}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/ProviderAnswer"}
        default: {$ref: "#/components/responses/Failure"}
  /auth/validate/code:
    post:
      operationId: Auth.ExchangeCode
      tags: [Auth]
      summary: Signs in with the code from the identity provider's redirect
      description: |-
        Signs in with the code from the identity provider's redirect.

        A person whom PRMS does not know yet becomes a Guest.
      security: []
      x-least-role: none
      x-message: "Successful login"
      x-go-wrapped: true
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CodeRequest"}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/LoginAnswer"}
        default: {$ref: "#/components/responses/Failure"}
  /api/bilateral/create:
    post:
      operationId: Bilateral.Create
      tags: [Bilateral]
      summary: "Stores one or more bilateral results, which then await review"
      description: |-
        Stores one or more bilateral results, which then await review.

        A batch answers for its last result only, and stops at its first failure. Nothing is rolled back: a result
        that
        fails after it was stored stays, and its title blocks a retry.
      security: [{apiKey: []}]
      x-least-role: none
      x-message: "Results Bilateral created successfully."
      x-go-wrapped: true
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/BilateralEnvelope"}
      responses:
        "201":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/BilateralResult"}
        default: {$ref: "#/components/responses/Failure"}
  /api/bilateral:
    get:
      operationId: Bilateral.Latest
      tags: [Bilateral]
      summary: "Returns the bilateral results that were created last, newest first"
      security: [{apiKey: []}]
      x-least-role: none
      x-message: "Bilateral results retrieved successfully."
      x-go-params: LatestBilateralParams
      parameters:
        - {name: limit, in: query, schema: {type: integer}, description: How many to return; 10 if zero.}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/BilateralResult"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/bilateral/list:
    get:
      operationId: Bilateral.List
      tags: [Bilateral]
      summary: "Returns one page of the active results of every funding source, highest result code first"
      security: [{apiKey: []}]
      x-least-role: none
      x-message: "Results list retrieved successfully."
      x-go-params: bilateralListQuery
      x-go-wrapped: true
      parameters:
        - {name: page, in: query, schema: {type: integer}, description: Counts from 1.}
        - {name: limit, in: query, schema: {type: integer}, description: From 1 to 500; 10 by default.}
        - {name: source, in: query, schema: {type: string, x-set: BilateralSource}}
        - {name: portfolio, in: query, schema: {type: string}, description: "A portfolio's acronym, such as P25."}
        - {name: phase_year, in: query, schema: {type: integer}}
        - {name: result_type, in: query, schema: {type: string}, x-go-name: TypeName, description: "The name of a result type, such as \"Policy change\"."}
        - {name: status_id, in: query, schema: {type: integer, format: id, x-set: ResultStatus}, x-go-name: Status}
        - {name: status, in: query, schema: {type: string}, x-go-name: StatusName, x-go-hidden: true, description: "The name of a status, such as \"Pending Review\"."}
        - {name: last_updated_from, in: query, schema: {type: string, format: date-time}, x-go-name: UpdatedFrom, description: An ISO 8601 instant. All four bounds are inclusive.}
        - {name: last_updated_to, in: query, schema: {type: string, format: date-time}, x-go-name: UpdatedTo}
        - {name: created_from, in: query, schema: {type: string, format: date-time}, x-go-name: CreatedFrom}
        - {name: created_to, in: query, schema: {type: string, format: date-time}, x-go-name: CreatedTo}
        - {name: center, in: query, schema: {type: string}, description: The lead center's code or acronym.}
        - {name: initiative_lead_code, in: query, schema: {type: string}, x-go-name: OwnerCode, description: The owning program's code.}
        - {name: search, in: query, schema: {type: string}, description: Part of the title.}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/BilateralPage"}
        default: {$ref: "#/components/responses/Failure"}
  /api/bilateral/results:
    get:
      operationId: Bilateral.Sync
      tags: [Bilateral]
      summary: "Returns every active bilateral result in one answer, newest first"
      security: [{apiKey: []}]
      x-least-role: none
      x-go-params: bilateralSyncQuery
      x-envelope: none
      x-go-wrapped: true
      parameters:
        - {name: bilateral, in: query, schema: {type: boolean}, x-go-name: WithProject, x-go-optional: false, description: "Keeps the results that are, or were, linked to a project."}
        - {name: type, in: query, schema: {type: string}, x-go-name: TypeKey, description: Such as policy_change. An unknown type is ignored.}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/BilateralSyncEntry"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/bilateral/{id}:
    get:
      operationId: Bilateral.Get
      tags: [Bilateral]
      summary: "Returns one bilateral result, even a deleted one"
      description: |-
        Returns one bilateral result, even a deleted one.

        A result that was made in PRMS itself is ErrNotFound here, although List shows it.
      security: [{apiKey: []}]
      x-least-role: none
      x-message: "Bilateral result retrieved successfully."
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID, x-numeric: true}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/BilateralResult"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/summary/capacity-developent/get/result/{resultId}:
    get:
      operationId: CapacitySharing.Get
      tags: [CapacitySharing]
      summary: Returns a result's capacity sharing section
      description: "Returns a result's capacity sharing section. Its ID is 0 until the first save, and for an unknown result."
      security: [{auth: []}]
      x-least-role: none
      x-message: "Capacity Developents has been created successfully"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/CapacitySharing"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/summary/capacity-developent/create/result/{resultId}:
    patch:
      operationId: CapacitySharing.Save
      tags: [CapacitySharing]
      summary: Saves a result's capacity sharing section
      description: |-
        Saves a result's capacity sharing section. The counts and OrganizationIDs are replaced on every save; other
        fields
        that are left unset keep their values. To change one field, start from [CapacitySharing.Edit].

        The section is complete once Length, DeliveryMethod and ForOrganization are set, with one organization if that
        is
        true. PRMS checks neither the caller's role nor the result's type, status or phase.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Capacity Developents has been created successfully"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SaveCapacitySharingRequest"}
      responses:
        "201":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /clarisa/portfolios:
    get:
      operationId: Catalog.Portfolios
      tags: [Catalog]
      summary: Returns the portfolios of 2022-2024 and 2025-2030
      security: [{auth: []}]
      x-least-role: none
      x-envelope: none
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/Portfolio"}}
        default: {$ref: "#/components/responses/Failure"}
  /clarisa/cgiar-entity-types:
    get:
      operationId: Catalog.EntityTypes
      tags: [Catalog]
      summary: Returns the kinds of CGIAR entity
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/EntityType"}}
        default: {$ref: "#/components/responses/Failure"}
  /clarisa/toc-phases:
    get:
      operationId: Catalog.ToCPhases
      tags: [Catalog]
      summary: Returns the editions of the Theory of Change
      security: [{auth: []}]
      x-least-role: none
      x-message: "ToC phases found successfully"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/ToCPhase"}}
        default: {$ref: "#/components/responses/Failure"}
  /auth/role-levels:
    get:
      operationId: Catalog.Roles
      tags: [Catalog]
      summary: "Returns every role, by scope"
      security: []
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/ScopeRoles"}}
        default: {$ref: "#/components/responses/Failure"}
  /auth/role:
    get:
      operationId: Catalog.ProgramRoles
      tags: [Catalog]
      summary: Returns the roles that a user can hold in a program
      security: []
      x-least-role: none
      x-message: "Roles fetched successfully"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/ProgramRoleInfo"}}
        default: {$ref: "#/components/responses/Failure"}
  /clarisa/geographic-scope/get/all/prms:
    get:
      operationId: Catalog.GeoScopes
      tags: [Catalog]
      summary: "Returns the global, regional and country scopes"
      description: "Returns the global, regional and country scopes. PRMS calls GeoMultiNational \"Country\" here."
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/GeoScopeInfo"}}
        default: {$ref: "#/components/responses/Failure"}
  /clarisa/regions/get/all:
    get:
      operationId: Catalog.Regions
      tags: [Catalog]
      summary: "Returns the UN regions that lie within another, by name"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/Region"}}
        default: {$ref: "#/components/responses/Failure"}
  /clarisa/countries/get/all:
    get:
      operationId: Catalog.Countries
      tags: [Catalog]
      summary: "Returns the countries, by name"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/Country"}}
        default: {$ref: "#/components/responses/Failure"}
  /clarisa/subnational-scope/get/all:
    get:
      operationId: Catalog.SubnationalAreas
      tags: [Catalog]
      summary: Returns the sub-national areas of every country
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/SubnationalArea"}}
        default: {$ref: "#/components/responses/Failure"}
  /clarisa/subnational-scope/get/by-country-iso2/{country_iso2}:
    get:
      operationId: Catalog.SubnationalAreasOfCountry
      tags: [Catalog]
      summary: "Returns one country's sub-national areas, by name"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: country_iso2, in: path, required: true, schema: {type: string}, x-go-name: iso2}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/SubnationalArea"}}
        default: {$ref: "#/components/responses/Failure"}
  /clarisa/subnational-scope/{id}:
    get:
      operationId: Catalog.SubnationalArea
      tags: [Catalog]
      summary: "Returns one sub-national area, or ErrNotFound"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      x-go-wrapped: true
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: id}, x-go-name: areaID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/SubnationalArea"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/get/institutions/all:
    get:
      operationId: Catalog.Institutions
      tags: [Catalog]
      summary: Returns the active institutions
      description: Returns the active institutions. PRMS leaves out CIAT (46).
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      x-empty-404: ["Institutions Not Found"]
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/Institution"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/get/institutions-type/all:
    get:
      operationId: Catalog.InstitutionTypes
      tags: [Catalog]
      summary: Returns the current and the retired kinds of institution
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      x-empty-404: ["Institutions Type Not Found"]
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/InstitutionType"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/get/institutions-type/new:
    get:
      operationId: Catalog.CurrentInstitutionTypes
      tags: [Catalog]
      summary: Returns the kinds of institution in use today
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      x-empty-404: ["Institutions Type Not Found"]
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/InstitutionType"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/get/institutions-type/legacy:
    get:
      operationId: Catalog.LegacyInstitutionTypes
      tags: [Catalog]
      summary: Returns the retired kinds of institution
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      x-empty-404: ["Institutions Type Not Found"]
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/InstitutionType"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/get/institutions-type/childless:
    get:
      operationId: Catalog.LeafInstitutionTypes
      tags: [Catalog]
      summary: Returns the current kinds of institution that have no subtypes
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/InstitutionType"}}
        default: {$ref: "#/components/responses/Failure"}
  /clarisa/institutions-type/tree:
    get:
      operationId: Catalog.InstitutionTypeTree
      tags: [Catalog]
      summary: "Returns the top kinds of institution, each with its most specific subtypes"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/InstitutionTypeNode"}}
        default: {$ref: "#/components/responses/Failure"}
  /clarisa/centers/get/all:
    get:
      operationId: Catalog.Centers
      tags: [Catalog]
      summary: Returns the CGIAR centers
      description: Returns the CGIAR centers. PRMS leaves out CIAT (CENTER-03).
      security: [{auth: []}]
      x-least-role: none
      x-message: "Validates correctly with CLARISA"
      x-empty-404: ["Centers Not Found"]
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/Center"}}
        default: {$ref: "#/components/responses/Failure"}
  /clarisa/projects/get/all:
    get:
      operationId: Catalog.Projects
      tags: [Catalog]
      summary: "Returns the bilateral projects, inactive ones too"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      x-envelope: status
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/StatusEnvelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/Project"}, nullable: true}
        default: {$ref: "#/components/responses/Failure"}
  /clarisa/impact-area/get/all:
    get:
      operationId: Catalog.ImpactAreas
      tags: [Catalog]
      summary: Returns the impact areas
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/Term"}}
        default: {$ref: "#/components/responses/Failure"}
  /clarisa/impact-area-indicators/get/all:
    get:
      operationId: Catalog.ImpactAreaIndicators
      tags: [Catalog]
      summary: Returns the indicators of the impact areas
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/ImpactAreaIndicator"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/impact-areas-scores-components/all:
    get:
      operationId: Catalog.ImpactAreaComponents
      tags: [Catalog]
      summary: Returns the components of the impact areas
      security: [{auth: []}]
      x-least-role: none
      x-message: "Result of success"
      x-empty-404: ["Gender Tag not found"]
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/ImpactAreaComponent"}}
        default: {$ref: "#/components/responses/Failure"}
  /clarisa/global-target/get/all:
    get:
      operationId: Catalog.GlobalTargets
      tags: [Catalog]
      summary: Returns the global targets of the impact areas
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/GlobalTarget"}}
        default: {$ref: "#/components/responses/Failure"}
  /clarisa/sdgs-targets/all:
    get:
      operationId: Catalog.SDGTargets
      tags: [Catalog]
      summary: "Returns the targets of each of the 17 Sustainable Development Goals, in order"
      security: [{auth: []}]
      x-least-role: none
      x-message: "All SDGs targets"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/SDGTargetGroup"}}
        default: {$ref: "#/components/responses/Failure"}
  /clarisa/action-areas-outcomes/all:
    get:
      operationId: Catalog.ActionAreaOutcomes
      tags: [Catalog]
      summary: Returns the outcomes of the action areas of 2022-2024
      security: [{auth: []}]
      x-least-role: none
      x-message: "All Action Area Outcomes targets"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/ActionAreaOutcomes"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/levels/all:
    get:
      operationId: Catalog.ResultLevels
      tags: [Catalog]
      summary: Returns the result levels
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      x-empty-404: ["Results Levels Not Found "]
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/ResultLevelInfo"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/types/all:
    get:
      operationId: Catalog.ResultTypes
      tags: [Catalog]
      summary: Returns the result types in use
      security: [{auth: []}]
      x-least-role: none
      x-message: "Result of success"
      x-empty-404: ["Results Types Not Found "]
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/ResultTypeInfo"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/types/{id}:
    get:
      operationId: Catalog.ResultType
      tags: [Catalog]
      summary: "Returns one result type, even a retired one"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Result of success"
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: id, x-set: ResultType}, x-go-name: resultType}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/ResultTypeInfo"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/type-by-level/get/all:
    get:
      operationId: Catalog.ResultTypesByLevel
      tags: [Catalog]
      summary: Returns the result levels with the types that each allows
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/LevelTypes"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/result-status/all:
    get:
      operationId: Catalog.ResultStatuses
      tags: [Catalog]
      summary: Returns the result statuses
      security: [{auth: []}]
      x-least-role: none
      x-message: "All result status"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/ResultStatusInfo"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/gender-tag-levels/all:
    get:
      operationId: Catalog.TagLevels
      tags: [Catalog]
      summary: Returns the scores with which impact areas are tagged
      security: [{auth: []}]
      x-least-role: none
      x-message: "Result of success"
      x-empty-404: ["Gender Tag not found"]
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/TagLevelInfo"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/partner-delivery-type/get/all:
    get:
      operationId: Catalog.PartnerRoles
      tags: [Catalog]
      summary: Returns the parts that a partner can play in a result
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/PartnerRoleInfo"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/investment-discontinued-options/{resultTypeId}:
    get:
      operationId: Catalog.DiscontinuationReasons
      tags: [Catalog]
      summary: Returns the reasons for discontinuing a result of a type
      description: |-
        Returns the reasons for discontinuing a result of a type. Innovation use shares those of innovation
        development.
      security: [{auth: []}]
      x-least-role: none
      x-message: "InvestmentDiscontinuedOptions found"
      parameters:
        - {name: resultTypeId, in: path, required: true, schema: {type: integer, format: id, x-set: ResultType}, x-go-name: resultType}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/DiscontinuationReason"}}
        default: {$ref: "#/components/responses/Failure"}
  /clarisa/policy-stages/get/all:
    get:
      operationId: Catalog.PolicyStages
      tags: [Catalog]
      summary: Returns the stages of a policy change
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/PolicyStageInfo"}}
        default: {$ref: "#/components/responses/Failure"}
  /clarisa/policy-types/get/all:
    get:
      operationId: Catalog.PolicyTypes
      tags: [Catalog]
      summary: Returns the kinds of policy
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/PolicyTypeInfo"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/capdevs-terms/get/all:
    get:
      operationId: Catalog.TrainingLengths
      tags: [Catalog]
      summary: "Returns the lengths of training, and the degrees"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/TrainingLengthInfo"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/capdevs-delivery-methods/get/all:
    get:
      operationId: Catalog.DeliveryMethods
      tags: [Catalog]
      summary: Returns the ways to deliver training
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/DeliveryMethodInfo"}}
        default: {$ref: "#/components/responses/Failure"}
  /clarisa/innovation-characteristics/get/all:
    get:
      operationId: Catalog.InnovationCharacters
      tags: [Catalog]
      summary: Returns the degrees of novelty that an innovation can have
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/InnovationCharacterInfo"}}
        default: {$ref: "#/components/responses/Failure"}
  /clarisa/innovation-type/get/all:
    get:
      operationId: Catalog.InnovationNatures
      tags: [Catalog]
      summary: Returns the kinds of innovation
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/InnovationNatureInfo"}}
        default: {$ref: "#/components/responses/Failure"}
  /clarisa/innovation-readiness-levels/get/all:
    get:
      operationId: Catalog.ReadinessLevels
      tags: [Catalog]
      summary: Returns the scale of innovation readiness
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/ReadinessInfo"}}
        default: {$ref: "#/components/responses/Failure"}
  /v2/clarisa/innovation-use-levels:
    get:
      operationId: Catalog.UseLevels
      tags: [Catalog]
      summary: Returns the scale of innovation use
      security: [{auth: []}]
      x-least-role: none
      x-message: "All innovation use levels were found"
      x-empty-404: ["No innovation use levels were found in findAllV2"]
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/UseLevelInfo"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/actors/type/all:
    get:
      operationId: Catalog.ActorTypes
      tags: [Catalog]
      summary: Returns the kinds of people who use an innovation
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/ActorTypeInfo"}}
        default: {$ref: "#/components/responses/Failure"}
  /clarisa/melia-study-type/get/all:
    get:
      operationId: Catalog.MELIAStudyTypes
      tags: [Catalog]
      summary: "Returns the kinds of monitoring, evaluation, learning and impact assessment study"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/Term"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/clarisa/partner-request/{resultId}:
    post:
      operationId: Catalog.RequestInstitution
      tags: [Catalog]
      summary: "Asks CLARISA, in the name of the caller and of the result's owner, to add an institution that the result needs as a partner"
      description: |-
        Asks CLARISA, in the name of the caller and of the result's owner, to add an institution that the result needs
        as a partner.

        CLARISA makes the answer and PRMS passes it on. Its fields were not checked against CLARISA and may be empty.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Partner request created"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/RequestInstitutionRequest"}
      responses:
        "201":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/InstitutionTicket"}
        default: {$ref: "#/components/responses/Failure"}
  /api/ipsr/results-innovation-package/active-backstopping:
    get:
      operationId: Catalog.BackstoppingAnswers
      tags: [Catalog]
      summary: Returns the answers to whether a package needs active backstopping
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/BackstoppingAnswer"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/ipsr/results-innovation-package/consensus-initiative-work-package:
    get:
      operationId: Catalog.ConsensusAnswers
      tags: [Catalog]
      summary: Returns the answers to whether a program agrees on a package
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/ConsensusAnswer"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/ipsr/results-innovation-package/regional-integrated:
    get:
      operationId: Catalog.RegionalInitiativeAnswers
      tags: [Catalog]
      summary: Returns the answers to whether the regional initiative knows of a package
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/RegionalInitiativeAnswer"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/ipsr/results-innovation-package/regional-leadership:
    get:
      operationId: Catalog.RegionalLeadershipAnswers
      tags: [Catalog]
      summary: Returns the answers to whether the regional leaders know of a package
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/RegionalLeadershipAnswer"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/ipsr/results-innovation-package/relevant-country:
    get:
      operationId: Catalog.CountryConvenerAnswers
      tags: [Catalog]
      summary: Returns the answers to whether the country convener knows of a package
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/CountryConvenerAnswer"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/ipsr/results-innovation-package/unit-time:
    get:
      operationId: Catalog.TimeUnits
      tags: [Catalog]
      summary: Returns the units of an investment's duration
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/TimeUnitInfo"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/ipsr/assessed-during-expert-workshop:
    get:
      operationId: Catalog.WorkshopScopes
      tags: [Catalog]
      summary: Returns the answers to what an expert workshop assessed
      security: [{auth: []}]
      x-least-role: none
      x-message: "Assessed during expert workshop found"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/WorkshopScopeInfo"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/ipsr/innovation-packaging-experts/expertises:
    get:
      operationId: Catalog.Expertises
      tags: [Catalog]
      summary: "Returns the kinds of expertise that a packaging expert can have, in PRMS's order"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/Expertise"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/ipsr/innovation-pathway/get/complementary-innovations-functions:
    get:
      operationId: Catalog.ComplementaryFunctions
      tags: [Catalog]
      summary: Returns the functions that a complementary innovation can serve
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/ComplementaryFunction"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/ipsr/results-innovation-packages-enabler-type:
    get:
      operationId: Catalog.EnablerTypes
      tags: [Catalog]
      summary: "Returns the groups of enabler types, each with its types, each with its subtypes"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Sections have been successfully validated"
      x-go-unwrap: comentaryPrincipals
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/EnablerTypeTree"}
        default: {$ref: "#/components/responses/Failure"}
  /api/ipsr/innovation-pathway/get/complementary-innovations:
    get:
      operationId: ComplementaryInnovations.ListCandidates
      tags: [ComplementaryInnovations]
      summary: "Returns the results that can complement a core innovation, newest first: submitted or quality assessed innovations, and complementary innovations"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/ComplementaryCandidate"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/ipsr/innovation-pathway/save/complementary-innovation/{resultId}:
    post:
      operationId: ComplementaryInnovations.Create
      tags: [ComplementaryInnovations]
      summary: "Adds a complementary innovation to the open IPSR phase, and puts it in a package"
      security: [{auth: []}]
      x-least-role: none
      x-message: "The Result Complementary Innovation have been saved successfully"
      x-go-unwrap: createResult
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: packageID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CreateComplementaryInnovationRequest"}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/CreatedComplement"}
        default: {$ref: "#/components/responses/Failure"}
  /api/ipsr/innovation-pathway/get/complementary-innovation/{complementaryInnovationId}:
    get:
      operationId: ComplementaryInnovations.Get
      tags: [ComplementaryInnovations]
      summary: Returns a complementary innovation with its functions
      security: [{auth: []}]
      x-least-role: none
      x-message: "The Result Complementary Innovation have been found successfully"
      parameters:
        - {name: complementaryInnovationId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/ComplementaryInnovation"}
        default: {$ref: "#/components/responses/Failure"}
  /api/ipsr/innovation-pathway/updated/complementary-innovation/{complementaryInnovationId}:
    patch:
      operationId: ComplementaryInnovations.Update
      tags: [ComplementaryInnovations]
      summary: Changes a complementary innovation
      description: |-
        Changes a complementary innovation. Fields that are left out stay as they are.
        PRMS needs complementaryFunctions, which replaces the saved ones.
      security: [{auth: []}]
      x-least-role: none
      x-message: "The Result Complementary Innovation have been updated successfully"
      x-go-wrapped: true
      parameters:
        - {name: complementaryInnovationId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/UpdateComplementaryInnovationRequest"}
      responses:
        "200":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /api/ipsr/innovation-pathway/delete/complementary-innovation/{complementaryInnovationId}:
    delete:
      operationId: ComplementaryInnovations.Delete
      tags: [ComplementaryInnovations]
      summary: "Deletes a complementary innovation, and takes it out of every package"
      description: |-
        Deletes a complementary innovation, and takes it out of every package.
        Given a result of another type, PRMS deletes that too, and then answers 500.
      security: [{auth: []}]
      x-least-role: none
      x-message: "The Result Complementary Innovation have been inactive successfully"
      x-go-wrapped: true
      parameters:
        - {name: complementaryInnovationId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      responses:
        "200":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /api/results/request/create/{resultId}:
    post:
      operationId: ContributionRequests.Create
      tags: [ContributionRequests]
      summary: "Invites programs to contribute to a result, or asks its owner to let them, and returns the requests that it made"
      description: |-
        Invites programs to contribute to a result, or asks its owner to let them, and returns the requests that it
        made.

        Programs that already contribute or have a pending request are skipped. Naming the owner is ErrInvalid. PRMS
        does not
        check that a program exists, and answers an unknown result with status 500.
      security: [{auth: []}]
      x-least-role: none
      x-message: "The initiative was correctly reported"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CreateContributionRequest"}
      responses:
        "201":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/CreatedContributionRequest"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/request/get/received:
    get:
      operationId: ContributionRequests.ListReceived
      tags: [ContributionRequests]
      summary: Returns the requests addressed to the caller's programs
      description: Returns the requests addressed to the caller's programs. An admin receives every pending request.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/ReceivedRequests"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/request/get/sent:
    get:
      operationId: ContributionRequests.ListSent
      tags: [ContributionRequests]
      summary: Returns the requests that the caller sent
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/SentRequests"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/request/get/all:
    get:
      operationId: ContributionRequests.List
      tags: [ContributionRequests]
      summary: "Returns the requests of the caller's programs as flat rows, sorted by status"
      description: |-
        Returns the requests of the caller's programs as flat rows, sorted by status. An admin sees every request in
        both lists.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/ContributionRequestLists"}
        default: {$ref: "#/components/responses/Failure"}
  /v2/api/results/request/update:
    patch:
      operationId: ContributionRequests.Respond
      tags: [ContributionRequests]
      summary: Accepts or declines a request
      description: |-
        Accepts or declines a request. Accepting an invitation can map the result to the invited program's Theory of
        Change.

        PRMS checks neither the caller's role nor that the request is pending. A program that declines after it had
        accepted stays a contributor, with its mappings. It answers 500 for an unknown request.
      security: [{auth: []}]
      x-least-role: none
      x-message: "The requests have been updated successfully"
      x-go-discard: true
      x-go-wrapped: true
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/RespondRequest"}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: string}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/evidences/get/{resultId}:
    get:
      operationId: Evidence.Get
      tags: [Evidence]
      summary: "Returns a result's evidence, oldest first, with the tags that it has to support"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/EvidenceList"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/evidences/create/{resultId}:
    post:
      operationId: Evidence.Save
      tags: [Evidence]
      summary: Replaces a result's evidence
      description: |-
        Replaces a result's evidence. Items with an ID are updated, the others added, and those left out removed; to
        keep
        what is there, start from [EvidenceList.Inputs].

        More than [MaxEvidence] items, or one with neither a URL nor a file, is ErrInvalid: PRMS would drop them in
        silence.
        It does not check that links work.
      security: [{auth: []}]
      x-least-role: none
      x-message: "The data was updated correctly"
      x-go-wrapped: true
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {type: object, required: [jsonData], properties: {jsonData: {$ref: "#/components/schemas/SaveEvidenceRequest"}}}
            encoding: {jsonData: {contentType: application/json}}
      responses:
        "200":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /api/results/evidences/createUploadSession:
    post:
      operationId: Evidence.StartUpload
      tags: [Evidence]
      summary: Returns an address in the file store that takes the bytes of one file
      description: |-
        Returns an address in the file store that takes the bytes of one file. Upload does this and the rest for you.

        The address is a credential in itself. Do not log it, and do not send PRMS's token to it.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Upload session created"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/StartUploadRequest"}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: string, format: password}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/result-folders:
    get:
      operationId: Folders.List
      tags: [Folders]
      summary: "Returns the folder links, oldest first"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Result folders retrieved successfully"
      x-go-params: ListFoldersParams
      parameters:
        - {name: id, in: query, schema: {type: integer, format: id}}
        - {name: phase, in: query, schema: {type: integer, format: id}, x-go-name: PhaseID}
        - {name: type, in: query, schema: {type: string, x-set: FolderKind}, x-go-name: Kind, description: PRMS can filter by no other type.}
        - {name: status, in: query, schema: {type: string, x-set: FolderState}, x-go-name: State}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/Folder"}}
        default: {$ref: "#/components/responses/Failure"}
    post:
      operationId: Folders.Create
      tags: [Folders]
      summary: Registers a folder link for a phase
      security: [{auth: []}]
      x-least-role: {role: Admin, scope: Application, checked-by: guard}
      x-message: "Result folder created successfully"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CreateFolderRequest"}
      responses:
        "201":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/Folder"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/result-folders/type:
    get:
      operationId: Folders.ListTypes
      tags: [Folders]
      summary: "Returns the types of folder, oldest first"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Result folders retrieved successfully"
      x-go-params: ListFolderTypesParams
      parameters:
        - {name: id, in: query, schema: {type: integer, format: id}}
        - {name: status, in: query, schema: {type: string, x-set: FolderState}, x-go-name: State}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/FolderType"}}
        default: {$ref: "#/components/responses/Failure"}
    post:
      operationId: Folders.CreateType
      tags: [Folders]
      summary: Adds a type of folder
      security: [{auth: []}]
      x-least-role: {role: Admin, scope: Application, checked-by: guard}
      x-message: "Result folder type created successfully"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CreateFolderTypeRequest"}
      responses:
        "201":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/FolderType"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results-framework-reporting/get/science-programs/progress:
    get:
      operationId: Framework.ListPrograms
      tags: [Framework]
      summary: "Returns the science programs, the caller's own apart, each with its progress and the results it owns"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      x-go-params: ListProgramProgressParams
      parameters:
        - {name: versionId, in: query, schema: {type: integer, format: id}, x-go-name: PhaseID, description: The phase whose results are counted; the open one by default. It does not change Progress.}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/ProgramProgressList"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results-framework-reporting/clarisa-global-units:
    get:
      operationId: Framework.Progress
      tags: [Framework]
      summary: "Returns a program's progress this year, overall and in each area of work"
      description: |-
        Returns a program's progress this year, overall and in each area of work.

        Only results that are quality assessed or approved count. A program without areas of work is ErrNotFound.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Global units retrieved successfully."
      parameters:
        - {name: programId, in: query, required: true, schema: {type: string}, x-go-name: programCode}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/ProgramProgress"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results-framework-reporting/toc-results:
    get:
      operationId: Framework.AreaOfWork
      tags: [Framework]
      summary: "Returns the outputs and outcomes of an area of work, such as \"AOW01\", with their indicators, targets and progress"
      description: |-
        Returns the outputs and outcomes of an area of work, such as "AOW01", with their indicators, targets and
        progress.

        The program's nodes outside any area are listed too, with InArea false. With no node at all the error is
        ErrNotFound.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Work packages retrieved successfully."
      x-go-params: AreaOfWorkParams
      parameters:
        - {name: program, in: query, required: true, schema: {type: string}, x-go-name: programCode}
        - {name: areaOfWork, in: query, required: true, schema: {type: string}, x-go-name: areaCode}
        - {name: year, in: query, schema: {type: integer}, x-go-name: Year, description: The active year by default. Only a year with an open phase is found.}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/AreaOfWork"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results-framework-reporting/toc-results/intermediate-outcomes:
    get:
      operationId: Framework.ListIntermediateOutcomes
      tags: [Framework]
      summary: "Returns a program's outputs and outcomes outside any area of work, with their indicators and progress"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Intermediate outcomes retrieved successfully."
      x-go-unwrap: tocResults
      parameters:
        - {name: programId, in: query, required: true, schema: {type: string}, x-go-name: programCode}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/NodeProgressList"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results-framework-reporting/toc-results/2030-outcomes:
    get:
      operationId: Framework.List2030Outcomes
      tags: [Framework]
      summary: "Returns a program's 2030 outcomes, with their indicators and progress"
      security: [{auth: []}]
      x-least-role: none
      x-message: "ToC 2030 outcomes retrieved successfully."
      x-go-unwrap: tocResults
      x-empty-404: ["No ToC 2030 outcomes were found for the provided program identifier."]
      parameters:
        - {name: programId, in: query, required: true, schema: {type: string}, x-go-name: programCode}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/NodeProgressList"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results-framework-reporting/programs/indicator-contribution-summary:
    get:
      operationId: Framework.Summary
      tags: [Framework]
      summary: "Counts this year's outputs and outcomes that a program owns or contributes to, by type and status"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Program indicator contribution summary retrieved successfully."
      parameters:
        - {name: program, in: query, required: true, schema: {type: string}, x-go-name: programCode}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/ProgramSummary"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results-framework-reporting/dashboard:
    get:
      operationId: Framework.Dashboard
      tags: [Framework]
      summary: "Counts this year's results that a program owns or contributes to, by status, level and type"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Dashboard stats retrieved successfully."
      parameters:
        - {name: programId, in: query, required: true, schema: {type: string}, x-go-name: programCode}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/Dashboard"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results-framework-reporting/bilateral-projects:
    get:
      operationId: Framework.ListProjects
      tags: [Framework]
      summary: Returns the bilateral projects planned under a ToC node of the open phase
      security: [{auth: []}]
      x-least-role: none
      x-message: "Bilateral projects retrieved successfully."
      parameters:
        - {name: tocResultId, in: query, required: true, schema: {type: integer, format: id}, x-go-name: nodeID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/NodeProject"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/results-framework-reporting/existing-result-contributors:
    get:
      operationId: Framework.ListIndicatorResults
      tags: [Framework]
      summary: Returns the quality assessed or approved results that report against an indicator
      description: |-
        Returns the quality assessed or approved results that report against an indicator. indicatorKey is the
        indicator's Key, not its ID.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Existing result contributors retrieved successfully."
      x-go-unwrap: contributors
      x-empty-404: ["No result contribution record was found with the provided resultTocResultId."]
      parameters:
        - {name: resultTocResultId, in: query, required: true, schema: {type: integer, format: id}, x-go-name: nodeID}
        - {name: tocResultIndicatorId, in: query, required: true, schema: {type: string}, x-go-name: indicatorKey}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/IndicatorResultList"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results-framework-reporting/create:
    post:
      operationId: Framework.ReportResult
      tags: [Framework]
      summary: "Creates a result and links it to a ToC node, its indicators, centers and projects"
      description: |-
        Creates a result and links it to a ToC node, its indicators, centers and projects. Only Result is needed.

        An amount that PRMS would drop or never count is ErrInvalid, and nothing is sent. PRMS itself saves the result
        first
        and keeps it when a node or indicator is then refused, so the same title is ErrConflict on a second try: find
        that
        result with Results.CheckTitle. The amounts count once the result is quality assessed or approved.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Result created successfully through the reporting workflow."
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ReportResultRequest"}
      responses:
        "201":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/ReportedResult"}
        default: {$ref: "#/components/responses/Failure"}
  /v2/api/innovation-development/innovation-dev/get/result/{resultId}:
    get:
      operationId: InnovationDevelopment.Get
      tags: [InnovationDevelopment]
      summary: Returns a result's innovation development section
      description: Returns a result's innovation development section. PRMS answers 500 until the first save.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      x-go-wrapped: true
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/InnovationDevelopment"}
        default: {$ref: "#/components/responses/Failure"}
  /v2/api/innovation-development/innovation-dev/create/result/{resultId}:
    patch:
      operationId: InnovationDevelopment.Save
      tags: [InnovationDevelopment]
      summary: Saves a result's innovation development section
      description: |-
        Saves a result's innovation development section. MaterialURLs is replaced on every save; other fields,
        answers, users and investments that are left out keep their values. To change one field, start from
        [InnovationDevelopment.Edit].

        PRMS checks neither the caller's role nor the result's type, status or phase. When it counts this section as
        complete is unknown: the rule is missing from its public source.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Results Innovations Dev has been created successfully"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SaveInnovationDevelopmentRequest"}
      responses:
        "201":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /v2/api/results/questions/innovation-development/{resultId}:
    get:
      operationId: InnovationDevelopment.Questions
      tags: [InnovationDevelopment]
      summary: Returns the 2025-2030 questionnaire with this result's answers
      description: Returns the 2025-2030 questionnaire with this result's answers. An unknown result reads as unanswered.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/Questionnaire"}
        default: {$ref: "#/components/responses/Failure"}
  /v2/api/innovation-development/evidence_demand/{resultId}:
    get:
      operationId: InnovationDevelopment.DemandEvidence
      tags: [InnovationDevelopment]
      summary: "Returns the evidence that users want the innovation, oldest first"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/EvidenceList"}
        default: {$ref: "#/components/responses/Failure"}
  /v2/api/innovation-development/evidence_demand/create/{resultId}:
    post:
      operationId: InnovationDevelopment.SaveDemandEvidence
      tags: [InnovationDevelopment]
      summary: Replaces the evidence that users want the innovation
      description: |-
        Replaces the evidence that users want the innovation. PRMS keeps six items, and answers 500 for an unknown
        result.
      security: [{auth: []}]
      x-least-role: none
      x-message: "The data was updated correctly"
      x-go-wrapped: true
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {type: object, required: [jsonData], properties: {jsonData: {$ref: "#/components/schemas/SaveEvidenceRequest"}}}
            encoding: {jsonData: {contentType: application/json}}
      responses:
        "200":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /v2/api/innovation-development/evidence_demand/createUploadSession:
    post:
      operationId: InnovationDevelopment.StartUpload
      tags: [InnovationDevelopment]
      summary: Returns an address in the file store that takes the bytes of one file
      description: |-
        Returns an address in the file store that takes the bytes of one file. UploadDemandEvidence does this and the
        rest
        for you.

        The address is a credential in itself. Do not log it, and do not send PRMS's token to it.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Upload session created"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/StartUploadRequest"}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: string, format: password}
        default: {$ref: "#/components/responses/Failure"}
  /v2/api/innovation-use/get/result/{resultId}:
    get:
      operationId: InnovationUse.Get
      tags: [InnovationUse]
      summary: Returns a result's innovation use section
      description: Returns a result's innovation use section. It is ErrNotFound until the first save.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/InnovationUse"}
        default: {$ref: "#/components/responses/Failure"}
  /v2/api/innovation-use/create/result/{resultId}:
    patch:
      operationId: InnovationUse.Save
      tags: [InnovationUse]
      summary: Saves a result's innovation use section
      description: |-
        Saves a result's innovation use section. The level, its explanation, the scaling studies and the linked
        results are
        replaced on every save; users and investments are merged. To change one field, start from
        [InnovationUse.Edit].

        PRMS silently drops an investment whose program, project or partner is not on the result, and the rest of its
        list.
        It checks neither the caller's role nor the result's type, status or phase.

        The section is complete once HasInnovationLink is set, with one link if it is true, and no amount is negative.
        From
        level 6, HasScalingStudies needs a URL. While a group's Undecided flag has never been set, the group needs an
        actor,
        an organization and a measure.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Results Innovations Use has been saved successfully"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SaveInnovationUseRequest"}
      responses:
        "201":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /api/results/results-knowledge-products/mqap:
    get:
      operationId: KnowledgeProducts.Lookup
      tags: [KnowledgeProducts]
      summary: "Fetches a publication's metadata by its handle or URL, and checks that it can be reported"
      description: |-
        Fetches a publication's metadata by its handle or URL, and checks that it can be reported. It stores nothing.

        An unknown handle is a 400, and one that is already reported is ErrConflict. A publication of another year
        than
        the open phase's (unless an admin asks), or with a repeated field, is a 422.
      security: [{auth: []}]
      x-least-role: none
      x-message: "The Result Knowledge Product can be updated"
      parameters:
        - {name: handle, in: query, required: true, schema: {type: string}, x-go-name: Handle}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/Publication"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/results-knowledge-products/create:
    post:
      operationId: KnowledgeProducts.Create
      tags: [KnowledgeProducts]
      summary: "Reports a publication as a new result, or turns an existing result into a knowledge product"
      description: |-
        Reports a publication as a new result, or turns an existing result into a knowledge product. Build the request
        with
        [Publication.CreateRequest] or [Publication.ConvertRequest]: PRMS trusts it, and repeats no check of the year.

        The handle becomes evidence, the places become the result's geography, and the affiliations become partners or
        centers. An admin's new result goes to the phase of the publication's year. A reported handle is ErrConflict.
      security: [{auth: []}]
      x-least-role: none
      x-message: "The Result Knowledge Product has been created successfully"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CreateKnowledgeProductRequest"}
      responses:
        "201":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/CreatedKnowledgeProduct"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/results-knowledge-products/get/result/{id}:
    get:
      operationId: KnowledgeProducts.Get
      tags: [KnowledgeProducts]
      summary: Returns a result's knowledge product
      description: Returns a result's knowledge product. It is ErrNotFound for a result that was not made from a publication.
      security: [{auth: []}]
      x-least-role: none
      x-message: "The Result Knowledge Product has been found."
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/KnowledgeProduct"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/results-knowledge-products/resync/{resultId}:
    patch:
      operationId: KnowledgeProducts.Resync
      tags: [KnowledgeProducts]
      summary: Refreshes a knowledge product from the repository
      description: |-
        Refreshes a knowledge product from the repository. The result takes the new title, but Get keeps the old one.

        Only an admin may refresh a journal article; others get a 412. A result without a knowledge product is a 500.
      security: [{auth: []}]
      x-least-role: none
      x-message: "The Result Knowledge Product has been updated successfully"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      responses:
        "201":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /api/results/results-knowledge-products/upsert/{resultId}:
    patch:
      operationId: KnowledgeProducts.SaveMELIA
      tags: [KnowledgeProducts]
      summary: "Saves whether a knowledge product is a study of monitoring, evaluation, learning or impact (MELIA), and which"
      description: |-
        Saves whether a knowledge product is a study of monitoring, evaluation, learning or impact (MELIA), and which.

        The section is complete if it is not one, is planned and has a ProposalStudyID, or is unplanned and has a
        TypeID.
      security: [{auth: []}]
      x-least-role: none
      x-message: "The section has been updated successfully."
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SaveMELIARequest"}
      responses:
        "200":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /api/results/results-knowledge-products/get/excel-report:
    post:
      operationId: KnowledgeProducts.ListPartnerMatches
      tags: [KnowledgeProducts]
      summary: Returns how the author affiliations of a phase's knowledge products were matched to partners
      security: [{auth: []}]
      x-least-role: none
      x-message: "The MQAP matches have been retrieved successfully"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ListPartnerMatchesRequest"}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/PartnerMatch"}}
        default: {$ref: "#/components/responses/Failure"}
  /v2/api/results/melia-studies/get/all/toc/{programId}:
    get:
      operationId: KnowledgeProducts.ListMELIAStudies
      tags: [KnowledgeProducts]
      summary: Returns the MELIA studies that a program's Theory of Change plans
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      x-empty-404: ["Melia Studies Not Found"]
      parameters:
        - {name: programId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: programID, x-numeric: true}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/MELIAStudy"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/notification/new-anouncement:
    post:
      operationId: Notifications.Announce
      tags: [Notifications]
      summary: Posts an announcement that every user sees for seven days
      description: Posts an announcement that every user sees for seven days. PRMS lets any user do so.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Notification created successfully"
      x-envelope: status
      x-go-discard: true
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/AnnounceRequest"}
      responses:
        "201":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/StatusEnvelope"}]
                properties:
                  response: {allOf: [{$ref: "#/components/schemas/NotificationState"}], nullable: true}
        default: {$ref: "#/components/responses/Failure"}
  /api/notification/read/{notificationId}:
    patch:
      operationId: Notifications.ToggleRead
      tags: [Notifications]
      summary: Flips one of the caller's notifications between read and unread
      description: |-
        Flips one of the caller's notifications between read and unread. Another user's, or an announcement, is
        ErrNotFound.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Notification updated successfully"
      x-envelope: status
      parameters:
        - {name: notificationId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: notificationID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/StatusEnvelope"}]
                properties:
                  response: {allOf: [{$ref: "#/components/schemas/NotificationState"}], nullable: true}
        default: {$ref: "#/components/responses/Failure"}
  /api/notification/read-all:
    patch:
      operationId: Notifications.MarkAllRead
      tags: [Notifications]
      summary: "Marks all of the caller's notifications read, and returns those that were not"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Notifications updated successfully"
      x-envelope: status
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/StatusEnvelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/NotificationState"}, nullable: true}
        default: {$ref: "#/components/responses/Failure"}
  /api/notification/updates:
    get:
      operationId: Notifications.List
      tags: [Notifications]
      summary: "Returns the caller's notifications, and the announcements of the last seven days"
      security: [{auth: []}]
      x-least-role: none
      x-message: "List of all notifications retrieved successfully"
      x-envelope: status
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/StatusEnvelope"}]
                properties:
                  response: {allOf: [{$ref: "#/components/schemas/Inbox"}], nullable: true}
        default: {$ref: "#/components/responses/Failure"}
  /api/notification/updates-pop-up:
    get:
      operationId: Notifications.ListNew
      tags: [Notifications]
      summary: Returns the unread notifications and pending requests that are newer than the caller's latest call
      security: [{auth: []}]
      x-least-role: none
      x-message: "List of all notifications retrieved successfully"
      x-envelope: status
      x-go-wrapped: true
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/StatusEnvelope"}]
                properties:
                  response: {type: array, items: {format: json, nullable: true}, nullable: true}
        default: {$ref: "#/components/responses/Failure"}
  /api/notification/recent-activity:
    get:
      operationId: Notifications.ListActivity
      tags: [Notifications]
      summary: "Returns the latest events on results of the open phase, newest first"
      description: |-
        Returns the latest events on results of the open phase, newest first.

        A caller with a role in a program gets their own notifications; anyone else the latest of each result.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Recent result notifications retrieved successfully"
      x-go-params: ListActivityParams
      x-envelope: status
      parameters:
        - {name: limit, in: query, schema: {type: integer}, x-go-name: Limit, description: "10 by default."}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/StatusEnvelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/Activity"}, nullable: true}
        default: {$ref: "#/components/responses/Failure"}
  /api/user-notification-settings/update:
    patch:
      operationId: Notifications.SaveSettings
      tags: [Notifications]
      summary: Merges the caller's e-mail choices for some programs into those saved
      description: |-
        Merges the caller's e-mail choices for some programs into those saved.

        PRMS skips, without an error, a program in which the caller has no role.
      security: [{auth: []}]
      x-least-role: none
      x-message: "The user notification settings have been updated successfully"
      x-envelope: status
      x-go-discard: true
      x-go-wrapped: true
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: array, items: {$ref: "#/components/schemas/NotificationSettingsInput"}}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/StatusEnvelope"}]
                properties:
                  response: {type: string, nullable: true}
        default: {$ref: "#/components/responses/Failure"}
  /api/user-notification-settings/all:
    get:
      operationId: Notifications.ListSettings
      tags: [Notifications]
      summary: Returns the caller's saved e-mail choices for every program
      security: [{auth: []}]
      x-least-role: none
      x-message: "User notification settings fetched successfully"
      x-envelope: status
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/StatusEnvelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/NotificationSettings"}, nullable: true}
        default: {$ref: "#/components/responses/Failure"}
  /api/user-notification-settings/{initiativeId}:
    get:
      operationId: Notifications.Settings
      tags: [Notifications]
      summary: Returns the caller's e-mail choices for a program
      security: [{auth: []}]
      x-least-role: none
      x-message: "User notification settings fetched successfully"
      x-envelope: status
      x-go-wrapped: true
      parameters:
        - {name: initiativeId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: programID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/StatusEnvelope"}]
                properties:
                  response: {allOf: [{$ref: "#/components/schemas/NotificationSettings"}], nullable: true}
        default: {$ref: "#/components/responses/Failure"}
  /api/ipsr/all-innovations:
    post:
      operationId: Packages.ListCoreCandidates
      tags: [Packages]
      summary: "Returns the quality assessed innovations that the programs, or the initiatives before them, own or contribute to, oldest first"
      description: |-
        Returns the quality assessed innovations that the programs, or the initiatives before them, own or contribute
        to,
        oldest first. An innovation is listed once for each such program. PRMS answers 500 if no program is named.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CoreCandidatesRequest"}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/CoreCandidate"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/ipsr/results-innovation-package/create-header:
    post:
      operationId: Packages.Create
      tags: [Packages]
      summary: Adds a package around a core innovation to the open IPSR phase
      description: |-
        Adds a package around a core innovation to the open IPSR phase.

        PRMS makes the title from the core's title and the places, and answers ErrInvalid if it is taken. The
        description,
        contact name, gender tag and climate tag are copied from the core, whose status is not checked.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successfully created"
      x-go-unwrap: newInnovationHeader
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CreatePackageRequest"}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/CreatedPackage"}
        default: {$ref: "#/components/responses/Failure"}
  /api/ipsr/innovation-package-detail/{resultId}:
    get:
      operationId: Packages.Get
      tags: [Packages]
      summary: "Returns a package with its status, phase and owner"
      description: "Returns a package with its status, phase and owner. PRMS answers 500 for an unknown or deleted one."
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: packageID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/Package"}
        default: {$ref: "#/components/responses/Failure"}
  /api/ipsr/all-innovation-packages/filter:
    get:
      operationId: Packages.List
      tags: [Packages]
      summary: "Returns the packages that match, by code"
      description: "Returns the packages that match, by code. Without a Limit it returns them all."
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      x-go-params: ListPackagesParams
      x-empty-404: ["Results Not Found"]
      x-paged: All
      parameters:
        - {name: initiative, in: query, schema: {type: string}, x-go-name: OwnerCode, description: "The code of the owning program, such as SP01."}
        - {name: submitter_id, in: query, explode: false, schema: {type: array, items: {type: integer, format: id}}, x-go-name: OwnerIDs}
        - {name: version_id, in: query, explode: false, schema: {type: array, items: {type: integer, format: id}}, x-go-name: PhaseIDs}
        - {name: portfolio_id, in: query, explode: false, schema: {type: array, items: {type: integer, format: id}}, x-go-name: PortfolioIDs}
        - {name: result_type_id, in: query, explode: false, schema: {type: array, items: {type: integer, format: id, x-set: ResultType}}, x-go-name: Types}
        - {name: status_id, in: query, explode: false, schema: {type: array, items: {type: integer, format: id, x-set: ResultStatus}}, x-go-name: Statuses}
        - {name: page, in: query, schema: {type: integer}, x-go-name: Page, description: "Starts at 1, and needs a Limit."}
        - {name: limit, in: query, schema: {type: integer}, x-go-name: Limit}
        - {name: initiativeCode, in: query, schema: {type: string}, x-go-name: InitiativeCode, x-go-hidden: true}
        - {name: submitter, in: query, explode: false, schema: {type: array, items: {type: integer, format: id}}, x-go-name: Submitter, x-go-hidden: true}
        - {name: phase, in: query, explode: false, schema: {type: array, items: {type: integer, format: id}}, x-go-name: Phase, x-go-hidden: true}
        - {name: versionId, in: query, explode: false, schema: {type: array, items: {type: integer, format: id}}, x-go-name: VersionID, x-go-hidden: true}
        - {name: portfolio, in: query, explode: false, schema: {type: array, items: {type: integer, format: id}}, x-go-name: Portfolio, x-go-hidden: true}
        - {name: portfolioId, in: query, explode: false, schema: {type: array, items: {type: integer, format: id}}, x-go-name: PortfolioID, x-go-hidden: true}
        - {name: result_type, in: query, explode: false, schema: {type: array, items: {type: integer, format: id}}, x-go-name: ResultType, x-go-hidden: true}
        - {name: type, in: query, explode: false, schema: {type: array, items: {type: integer, format: id}}, x-go-name: Type, x-go-hidden: true}
        - {name: status, in: query, explode: false, schema: {type: array, items: {type: integer, format: id}}, x-go-name: Status, x-go-hidden: true}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {anyOf: [{$ref: "#/components/schemas/PackagePage"}, {type: array, items: {$ref: "#/components/schemas/ListedPackage"}}]}
        default: {$ref: "#/components/responses/Failure"}
  /api/ipsr/all-innovation-packages:
    get:
      operationId: Packages.ListUnpaged
      tags: [Packages]
      summary: "Returns every package by code, with the caller's role on each"
      description: "Returns every package by code, with the caller's role on each. List has filters."
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/ListedPackage"}}
        default: {$ref: "#/components/responses/Failure"}
  /v2/api/ipsr/results-innovation-packages-validation-module/get/green-checks/{resultId}:
    get:
      operationId: Packages.Checks
      tags: [Packages]
      summary: Works out which sections and pathway steps of a package are complete
      description: Works out which sections and pathway steps of a package are complete. An unknown package is ErrInvalid.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Sections have been successfully validated"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: packageID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/PackageChecks"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/submissions/submit-ipsr/{resultId}:
    patch:
      operationId: Packages.Submit
      tags: [Packages]
      summary: Submits a package for quality assessment
      description: |-
        Submits a package for quality assessment. The comment may be empty.

        An incomplete package is ErrInvalid; [PackageChecks.Incomplete] says why. The caller must be an admin, or
        the lead, co-lead or coordinator of the owning program; anyone else gets ErrForbidden.
      security: [{auth: []}]
      x-least-role: {role: Coordinator, scope: Initiative, checked-by: handler}
      x-message: "the result has been submitted successfully"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: packageID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SubmitResultRequest"}
      responses:
        "200":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /api/results/submissions/unsubmit-ipsr/{resultId}:
    patch:
      operationId: Packages.Unsubmit
      tags: [Packages]
      summary: "Returns a package to Editing, from any status"
      description: |-
        Returns a package to Editing, from any status. The comment must give the reason. It takes the same roles as
        Submit.
      security: [{auth: []}]
      x-least-role: {role: Coordinator, scope: Initiative, checked-by: handler}
      x-message: "the result has been unsubmitted successfully"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: packageID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SubmitResultRequest"}
      responses:
        "200":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /api/ipsr/results-innovation-package/{resultId}:
    delete:
      operationId: Packages.Delete
      tags: [Packages]
      summary: Deletes a package
      description: |-
        Deletes a package. It takes the same roles as Submit, and one of a closed phase is ErrConflict.

        PRMS also deactivates unrelated rows whose own id equals the package's, such as another package's link to its
        core
        innovation. Results.Delete deletes a package without that harm.
      security: [{auth: []}]
      x-least-role: {role: Coordinator, scope: Initiative, checked-by: handler}
      x-message: "The result was deleted successfully"
      x-go-params: DeleteParams
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: packageID}
        - {name: justification, in: query, schema: {type: string}, x-go-name: Justification, description: Why it is deleted. Results.Delete and Results.Deactivate take these options too.}
      responses:
        "202":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /v2/api/ipsr-framework/ipsr-general-information/innovation/{resultId}:
    get:
      operationId: Packages.GeneralInformation
      tags: [Packages]
      summary: "Returns a package's title, description, impact area tags, contact person and places"
      description: |-
        Returns a package's title, description, impact area tags, contact person and places. PRMS answers 500 for an
        unknown package.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: packageID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/PackageInformation"}
        default: {$ref: "#/components/responses/Failure"}
  /v2/api/ipsr-framework/ipsr-general-information/general-information/{resultId}:
    patch:
      operationId: Packages.SaveGeneralInformation
      tags: [Packages]
      summary: "Saves a package's title, description, impact area tags and contact person, or discontinues it"
      description: |-
        Saves a package's title, description, impact area tags and contact person, or discontinues it.

        Texts that are left out stay as they are, but tags, components and Contact are cleared, and a discontinued
        package
        returns to Editing. To change only some, start from [PackageInformation.Edit].
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successfully updated"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: packageID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SavePackageInformationRequest"}
      responses:
        "200":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /v2/api/ipsr-framework/ipsr-contributors-partners/{resultId}:
    get:
      operationId: Packages.Contributors
      tags: [Packages]
      summary: "Returns a package's ToC mappings, contributing programs, centers, partners and projects"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Contributors and Partners fetched successfully (P25)"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: packageID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/Contributors"}
        default: {$ref: "#/components/responses/Failure"}
    patch:
      operationId: Packages.SaveContributors
      tags: [Packages]
      summary: "Saves a package's ToC mappings and programs, and its centers, partners and projects"
      description: |-
        Saves a package's ToC mappings and programs, and its centers, partners and projects.
        A ToC part without changePrimaryInit leaves the package without an owner.
      security: [{auth: []}]
      x-least-role: none
      x-message: "ToC mapping (P25) created/updated successfully"
      x-go-wrapped: true
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: packageID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SaveContributorsRequest"}
      responses:
        "201":
          $ref: "#/components/responses/Done"
        "200":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /v2/api/ipsr-framework/ipsr-pathway/get-step-one/{resultId}:
    get:
      operationId: Pathway.Ambition
      tags: [Pathway]
      summary: "Returns step 1: where, for whom and with whom the package is to be scaled by 2030"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Result data"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: packageID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/Ambition"}
        default: {$ref: "#/components/responses/Failure"}
  /api/ipsr/innovation-pathway/save/step-one/{resultId}:
    patch:
      operationId: Pathway.SaveAmbition
      tags: [Pathway]
      summary: Saves step 1
      description: |-
        Saves step 1. The answer lists seven parts, of which any can be a failure with its own status and message.
        An outcome's toc_result_id must be a string, or it is dropped.
      security: [{auth: []}]
      x-least-role: none
      x-message: "The data was updated correctly"
      x-go-wrapped: true
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: packageID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SaveAmbitionRequest"}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {allOf: [{$ref: "#/components/schemas/SavedPart"}], nullable: true}}
        default: {$ref: "#/components/responses/Failure"}
  /api/ipsr/innovation-pathway/get/step-two/{resultId}:
    get:
      operationId: Pathway.ComplementaryInnovations
      tags: [Pathway]
      summary: "Returns step 2: the complementary innovations in a package, in no promised order"
      description: |-
        Returns step 2: the complementary innovations in a package, in no promised order. PRMS answers 500 for an
        unknown package.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: packageID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/PackagedInnovation"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/ipsr/innovation-pathway/save/step-two/{resultId}:
    patch:
      operationId: Pathway.SetComplementaryInnovations
      tags: [Pathway]
      summary: Replaces the complementary innovations in a package
      description: "Replaces the complementary innovations in a package. A result_id must be a string, or its link is made anew."
      security: [{auth: []}]
      x-least-role: none
      x-message: "Data was saved correctly"
      x-go-wrapped: true
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: packageID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SetComplementaryInnovationsRequest"}
      responses:
        "200":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /api/ipsr/results-innovation-packages-enabler-type/{id}:
    get:
      operationId: Pathway.Enablers
      tags: [Pathway]
      summary: Returns the enabler types of each complementary innovation in a package
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      x-go-unwrap: results
      x-go-wrapped: true
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: id}, x-go-name: packageID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/EnablerRows"}
        default: {$ref: "#/components/responses/Failure"}
  /api/ipsr/results-innovation-packages-enabler-type/createInnovationEnablers:
    post:
      operationId: Pathway.SaveEnablers
      tags: [Pathway]
      summary: Replaces the enabler types of the listed complementary innovations
      description: |-
        Replaces the enabler types of the listed complementary innovations.

        PRMS answers before it has written them, so an immediate read can miss them and a wrong id brings no error.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Sections have been successfully validated"
      x-go-wrapped: true
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: array, items: {$ref: "#/components/schemas/EnablersInput"}}
      responses:
        "200":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /api/ipsr/innovation-pathway/get/step-three/{resultId}:
    get:
      operationId: Pathway.Assessment
      tags: [Pathway]
      summary: "Returns step 3: how ready and how used each innovation in a package is, and who uses the core today"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: packageID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/Assessment"}
        default: {$ref: "#/components/responses/Failure"}
  /api/ipsr/innovation-pathway/save/step-three/{resultId}:
    patch:
      operationId: Pathway.SaveAssessment
      tags: [Pathway]
      summary: Saves step 3
      description: "Saves step 3. PRMS needs result_innovation_package and result_ip_result_core, each with its id."
      security: [{auth: []}]
      x-least-role: none
      x-message: "The Result Complementary Innovation have been saved successfully"
      x-go-wrapped: true
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: packageID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SaveAssessmentRequest"}
      responses:
        "200":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /v2/api/ipsr-framework/ipsr-pathway/get/step-four/{resultId}:
    get:
      operationId: Pathway.Investment
      tags: [Pathway]
      summary: "Returns step 4: who is expected to invest how much in a package"
      description: "Returns step 4: who is expected to invest how much in a package. PRMS answers 500 for an unknown package."
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: packageID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/PackageInvestment"}
        default: {$ref: "#/components/responses/Failure"}
  /v2/api/ipsr-framework/ipsr-pathway/save/step-four/{resultId}:
    patch:
      operationId: Pathway.SaveInvestment
      tags: [Pathway]
      summary: Saves step 4
      description: |-
        Saves step 4. The answer has a part for the materials and for each kind of investor, of which any can be a
        failure
        with its own status and message. A save that fails as a whole is a 200 with the message "Unknown message".
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      x-success-messages: ["Successful response"]
      x-go-wrapped: true
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: packageID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SaveInvestmentRequest"}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/SavedInvestment"}
        default: {$ref: "#/components/responses/Failure"}
  /api/ipsr/innovation-pathway/save/step-four/partners/{resultId}:
    patch:
      operationId: Pathway.AddInvestingPartner
      tags: [Pathway]
      summary: Adds a partner that is expected to invest in a package; SaveInvestment sets how much
      description: |-
        Adds a partner that is expected to invest in a package; SaveInvestment sets how much. One that was added
        before is
        ErrInvalid. Partners from Packages.SaveContributors need no adding.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      x-go-discard: true
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: packageID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/AddInvestingPartnerRequest"}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/AddedPartner"}
        default: {$ref: "#/components/responses/Failure"}
  /v2/api/ipsr-framework/ipsr-pathway/save/step-four/bilaterals/{resultId}:
    patch:
      operationId: Pathway.AddInvestingProject
      tags: [Pathway]
      summary: Adds a bilateral project that is expected to invest in a package; SaveInvestment sets how much
      description: |-
        Adds a bilateral project that is expected to invest in a package; SaveInvestment sets how much. PRMS answers
        200
        even if it could not, with {"error": true}.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      x-go-wrapped: true
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: packageID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/AddInvestingProjectRequest"}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/AddedProject"}
        default: {$ref: "#/components/responses/Failure"}
  /api/versioning:
    get:
      operationId: Phases.List
      tags: [Phases]
      summary: "Returns phases in order of id: by default the open phase of each module"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Phase Retrieved Successfully"
      x-go-params: ListPhasesParams
      parameters:
        - {name: module, in: query, schema: {type: string, x-set: PhaseModuleFilter}, x-go-name: Module, description: The default is any module.}
        - {name: status, in: query, schema: {type: string, x-set: PhaseStateFilter}, x-go-name: State, description: The default is open.}
        - {name: active, in: query, schema: {type: string, x-set: PhaseDeletionFilter}, x-go-name: Deletion, description: The default is kept.}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/LinkedPhase"}}
        default: {$ref: "#/components/responses/Failure"}
    post:
      operationId: Phases.Create
      tags: [Phases]
      summary: Adds a closed phase
      description: Adds a closed phase. A module has one phase a year (ErrConflict).
      security: [{auth: []}]
      x-least-role: {role: Admin, scope: Application, checked-by: guard}
      x-message: "Phase created successfully"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CreatePhaseRequest"}
      responses:
        "201":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/Phase"}
        default: {$ref: "#/components/responses/Failure"}
  /api/versioning/all:
    get:
      operationId: Phases.ListAll
      tags: [Phases]
      summary: "Returns every phase, closed and deleted ones too"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Phase Retrieved Successfully"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/ModulePhase"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/versioning/result/{resultId}:
    get:
      operationId: Phases.ListByResult
      tags: [Phases]
      summary: Returns the phases in which a result's code appears
      description: Returns the phases in which a result's code appears. An unknown result has none.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Phase Retrieved Successfully"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/Phase"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/versioning/{id}:
    patch:
      operationId: Phases.Update
      tags: [Phases]
      summary: "Renames, relinks, opens or closes a phase"
      security: [{auth: []}]
      x-least-role: {role: Admin, scope: Application, checked-by: guard}
      x-message: "Phase updated successfully"
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: id}, x-go-name: phaseID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/UpdatePhaseRequest"}
      responses:
        "200":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
    delete:
      operationId: Phases.Delete
      tags: [Phases]
      summary: Deletes a phase
      description: Deletes a phase. One that has results is ErrConflict.
      security: [{auth: []}]
      x-least-role: {role: Admin, scope: Application, checked-by: guard}
      x-message: "Phase deleted successfully"
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: id}, x-go-name: phaseID}
      responses:
        "200":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /api/versioning/phase-change/process/result/{resultId}:
    patch:
      operationId: Phases.CarryResult
      tags: [Phases]
      summary: "Copies a result into its module's open phase, with a new id and the same code, back in Editing"
      description: |-
        Copies a result into its module's open phase, with a new id and the same code, back in Editing. The Theory of
        Change mapping is not copied.

        It is ErrForbidden if the program is not the owner or its successor, and ErrConflict for a knowledge product,
        for a result that is already there, and when no phase is open. PRMS answers 500 for a complementary
        innovation.

        Each copy uses up a result code, so the next create may report a code other than the one that is stored: read
        that result back.
      security: [{auth: []}]
      x-least-role: none
      x-message: "The result is in the open phase"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      requestBody:
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CarryResultRequest"}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/CarriedResult"}
        default: {$ref: "#/components/responses/Failure"}
  /api/versioning/execute/annual/replicate/result:
    patch:
      operationId: Phases.CarryInnovations
      tags: [Phases]
      summary: "Copies into the open reporting phase every innovation development of its previous phase that is not there yet, whatever its status, and returns how many"
      security: [{auth: []}]
      x-least-role: {role: Admin, scope: Application, checked-by: guard}
      x-message: "The results were replicated successfully"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: integer}
        default: {$ref: "#/components/responses/Failure"}
  /api/versioning/execute/annual/replicate/innovation-package:
    patch:
      operationId: Phases.CarryPackages
      tags: [Phases]
      summary: "Copies into the open IPSR phase every innovation package of its previous phase that is not there yet, whatever its status, and returns how many"
      security: [{auth: []}]
      x-least-role: {role: Admin, scope: Application, checked-by: guard}
      x-message: "The results were replicated successfully"
      x-success-messages: ["The results were replicated successfully"]
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: integer}
        default: {$ref: "#/components/responses/Failure"}
  /api/versioning/number/results/status/{statusId}/result-type/{resultTypeId}:
    get:
      operationId: Phases.CountToCarry
      tags: [Phases]
      summary: Counts the results of a type in the previous phase that have no copy in the open one
      description: |-
        Counts the results of a type in the previous phase that have no copy in the open one.

        The status only chooses StatusName: it does not filter. PRMS answers 500 unless a phase is open and has a
        previous one.
      security: [{auth: []}]
      x-least-role: none
      x-message: "The number of results replicated is 0"
      parameters:
        - {name: statusId, in: path, required: true, schema: {type: integer, format: id, x-set: ResultStatus}, x-go-name: status}
        - {name: resultTypeId, in: path, required: true, schema: {type: integer, format: id, x-set: ResultType}, x-go-name: resultType}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/CarryCount"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/years:
    get:
      operationId: Phases.ListYears
      tags: [Phases]
      summary: Returns the reporting years
      security: [{auth: []}]
      x-least-role: none
      x-message: "The years have been found successfully."
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/ReportingYear"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/years/active/{year}:
    patch:
      operationId: Phases.ActivateYear
      tags: [Phases]
      summary: Makes a year the active reporting year
      description: |-
        Makes a year the active reporting year. The year that is already active is ErrInvalid.

        PRMS refuses anyone but an administrator with a 401, although their token is good.
      security: [{auth: []}]
      x-least-role: {role: Admin, scope: Application, checked-by: handler}
      x-message: "The year has been activated successfully."
      parameters:
        - {name: year, in: path, required: true, schema: {type: integer}}
      responses:
        "200":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /api/results/summary/policy-changes/get/result/{resultId}:
    get:
      operationId: PolicyChanges.Get
      tags: [PolicyChanges]
      summary: Returns a result's policy change section
      description: Returns a result's policy change section. It is ErrNotFound until the first save.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/PolicyChange"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/summary/policy-changes/create/result/{resultId}:
    patch:
      operationId: PolicyChanges.Save
      tags: [PolicyChanges]
      summary: Saves a result's policy change section
      description: |-
        Saves a result's policy change section. Amount and OrganizationIDs are replaced on every save; other fields
        that are
        left unset keep their values. To change one field, start from [PolicyChange.Edit].

        The section is complete with a type, a stage, one selected answer and one organization. PRMS checks neither
        the
        caller's role nor the result's type, status or phase.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Results Policy Changes has been created successfully"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SavePolicyChangeRequest"}
      responses:
        "201":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /api/results/questions/policy-change/{resultId}:
    get:
      operationId: PolicyChanges.Question
      tags: [PolicyChanges]
      summary: "Returns the question that a policy change answers, with this result's answers"
      description: |-
        Returns the question that a policy change answers, with this result's answers. An unknown result reads as
        unanswered.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/PolicyQuestion"}
        default: {$ref: "#/components/responses/Failure"}
  /clarisa/initiatives:
    get:
      operationId: Programs.List
      tags: [Programs]
      summary: "Returns the active programs, then the active initiatives, by kind and code"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/Program"}}
        default: {$ref: "#/components/responses/Failure"}
  /clarisa/initiatives/entities:
    get:
      operationId: Programs.ListGrouped
      tags: [Programs]
      summary: "Returns the active initiatives and programs, grouped by portfolio"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/ProgramGroup"}}
        default: {$ref: "#/components/responses/Failure"}
  /clarisa/initiatives/{portfolio}:
    get:
      operationId: Programs.ListByPortfolio
      tags: [Programs]
      summary: "Returns one portfolio's programs, inactive ones too, in order of id"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: portfolio, in: path, required: true, schema: {type: string, x-set: PortfolioCode}}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/Program"}}
        default: {$ref: "#/components/responses/Failure"}
  /clarisa/initiatives/get/all/without/result/{resultId}/{portfolio}:
    get:
      operationId: Programs.ListExceptOwner
      tags: [Programs]
      summary: Returns a portfolio's active programs other than a result's owner
      description: Returns a portfolio's active programs other than a result's owner. An unknown result excludes none.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      x-empty-404: ["Initiative Not Found"]
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
        - {name: portfolio, in: path, required: true, schema: {type: string, x-set: PortfolioCode}}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/CandidateProgram"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/initiatives-entity:
    get:
      operationId: Programs.ListSuccessors
      tags: [Programs]
      summary: Returns the successors of each initiative that has any
      description: |-
        Returns the successors of each initiative that has any. Only a successor can carry an initiative's result
        forward.
      security: [{auth: []}]
      x-least-role: none
      x-message: "The initiative-entity mappings were retrieved successfully"
      x-envelope: status
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/StatusEnvelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/Succession"}, nullable: true}
        default: {$ref: "#/components/responses/Failure"}
  /api/initiatives-entity/link:
    post:
      operationId: Programs.SetSuccessors
      tags: [Programs]
      summary: Replaces an initiative's successors; an empty list removes them all
      description: |-
        Replaces an initiative's successors; an empty list removes them all. PRMS lets any signed-in user do this.

        The old links are lost even if PRMS then fails on an unknown program.
      security: [{auth: []}]
      x-least-role: none
      x-envelope: none
      x-go-discard: true
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SetSuccessorsRequest"}
      responses:
        "201":
          description: Success.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/SuccessorLink"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/clarisa/qa/token/{officialCode}:
    get:
      operationId: Programs.QAToken
      tags: [Programs]
      summary: Returns the caller's token for a program's pages on the quality assessment platform
      description: |-
        Returns the caller's token for a program's pages on the quality assessment platform.

        CLARISA makes the answer and PRMS passes it on, so fields other than Token and ProgramCode may be empty.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: officialCode, in: path, required: true, schema: {type: string}, x-go-name: programCode}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/QAToken"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/admin-panel/phases/{phaseId}/reporting-initiatives:
    get:
      operationId: ReportingAccess.List
      tags: [ReportingAccess]
      summary: Returns a phase's programs and whether each may report
      description: |-
        Returns a phase's programs and whether each may report. The switch is advisory: PRMS's API does not enforce
        it.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: phaseId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: phaseID, x-numeric: true}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/PhaseAccess"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/admin-panel/phases/{phaseId}/reporting-initiatives/bulk:
    patch:
      operationId: ReportingAccess.SetAll
      tags: [ReportingAccess]
      summary: Opens or closes reporting for every program of an open phase
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: phaseId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: phaseID, x-numeric: true}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SetReportingAccessRequest"}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/ProgramAccess"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/admin-panel/phases/{phaseId}/reporting-initiatives/{initiativeId}/status:
    get:
      operationId: ReportingAccess.Get
      tags: [ReportingAccess]
      summary: Returns whether a program may report in a phase
      description: Returns whether a program may report in a phase. A program of another portfolio is ErrNotFound.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: phaseId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: phaseID, x-numeric: true}
        - {name: initiativeId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: programID, x-numeric: true}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/ReportingAccess"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/admin-panel/phases/{phaseId}/reporting-initiatives/{initiativeId}:
    patch:
      operationId: ReportingAccess.Set
      tags: [ReportingAccess]
      summary: Opens or closes reporting for one program in an open phase
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: phaseId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: phaseID, x-numeric: true}
        - {name: initiativeId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: programID, x-numeric: true}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SetReportingAccessRequest"}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/ProgramAccess"}
        default: {$ref: "#/components/responses/Failure"}
  /api/platform-report/result/{code}:
    get:
      operationId: Reports.ResultPDF
      tags: [Reports]
      summary: Generates a result's PDF report and returns its link
      description: |-
        Generates a result's PDF report and returns its link. It takes the result's code, not its id, and needs no
        credentials.

        PRMS reports failures inside a 200; they come back as errors here. An unknown code, or that of an innovation
        package, is ErrNotFound.
      security: []
      x-least-role: none
      x-go-params: PDFParams
      x-envelope: none
      parameters:
        - {name: code, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultCode}
        - {name: phase, in: query, schema: {type: integer, format: id}, x-go-name: PhaseID, description: The result's latest phase by default.}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: {anyOf: [{$ref: "#/components/schemas/PDF"}, {$ref: "#/components/schemas/PDFFailure"}]}
        default: {$ref: "#/components/responses/Failure"}
  /api/platform-report/ipsr/{code}:
    get:
      operationId: Reports.PackagePDF
      tags: [Reports]
      summary: Generates an innovation package's PDF report and returns its link
      description: |-
        Generates an innovation package's PDF report and returns its link. It takes the package's result code, and
        needs no credentials.

        PRMS reports failures inside a 200; they come back as errors here.
      security: []
      x-least-role: none
      x-go-params: PDFParams
      x-envelope: none
      parameters:
        - {name: code, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultCode}
        - {name: phase, in: query, schema: {type: integer, format: id}, x-go-name: PhaseID, description: The package's latest phase by default.}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema: {anyOf: [{$ref: "#/components/schemas/PDF"}, {$ref: "#/components/schemas/PDFFailure"}]}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/get/reporting/list:
    post:
      operationId: Reports.ListResults
      tags: [Reports]
      summary: "Returns a flat row for each result that matches, newest day first, whichever program owns it"
      description: |-
        Returns a flat row for each result that matches, newest day first, whichever program owns it. The list is not
        paged, and omits innovation packages and complementary innovations.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      x-go-wrapped: true
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ReportQuery"}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/ReportRow"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/get/reporting/full-metadata-export/jobs:
    post:
      operationId: Reports.StartExport
      tags: [Reports]
      summary: "Starts to export the matching results to a spreadsheet, and returns the job's id"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Export queued"
      x-go-wrapped: true
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ReportQuery"}
      responses:
        "202":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/ExportTicket"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/get/reporting/full-metadata-export/jobs/{jobId}:
    get:
      operationId: Reports.Export
      tags: [Reports]
      summary: Returns the state of an export job
      description: |-
        Returns the state of an export job. A job that failed is not an error here; see WaitForExport.

        Another user's job is ErrNotFound. So is one that PRMS has forgotten: it keeps jobs in memory only.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: jobId, in: path, required: true, schema: {type: string}, x-go-name: jobID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/Export"}
        default: {$ref: "#/components/responses/Failure"}
  /api/type-one-report/fact-sheet/initiative/{initId}:
    get:
      operationId: Reports.FactSheet
      tags: [Reports]
      summary: "Returns the leads, geography, budget and scores of a 2022-2024 initiative"
      description: |-
        Returns the leads, geography, budget and scores of a 2022-2024 initiative.

        PRMS answers 500 for a program that its proposal database lacks, such as a Science Program.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: initId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: initiativeID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/FactSheet"}
        default: {$ref: "#/components/responses/Failure"}
  /api/type-one-report/key-result-story/initiative/{initId}:
    get:
      operationId: Reports.ListKeyResultStories
      tags: [Reports]
      summary: Returns the quality-assessed key result stories that an initiative owns
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      x-go-params: ListKeyResultStoriesParams
      parameters:
        - {name: initId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: initiativeID}
        - {name: phase, in: query, schema: {type: integer, format: id}, x-go-name: PhaseID, description: Every phase by default.}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/KeyResultStory"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/type-one-report/primary/primary-impact-area/create:
    patch:
      operationId: Reports.SetPrimaryImpactAreas
      tags: [Reports]
      summary: Chooses the primary impact area of key result stories
      description: Chooses the primary impact area of key result stories. PRMS skips an item that lacks either field.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful Response"
      x-go-discard: true
      x-go-wrapped: true
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: array, items: {$ref: "#/components/schemas/PrimaryImpactAreaInput"}}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/PrimaryImpactArea"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/admin-panel/report/results/{resultId}/submissions:
    get:
      operationId: Results.ListSubmissions
      tags: [Results]
      summary: "Returns who submitted a result or took it back, newest first"
      description: |-
        Returns who submitted a result or took it back, newest first.

        An entry repeats when its author has different roles, or none, in the result's programs.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/Submission"}}
        default: {$ref: "#/components/responses/Failure"}
  /v2/api/results/create/header:
    post:
      operationId: Results.Create
      tags: [Results]
      summary: "Adds a result to the open reporting phase, unplanned and with the status Editing"
      description: |-
        Adds a result to the open reporting phase, unplanned and with the status Editing.

        A title that another result of the phase has, in any case, is ErrConflict. A type that does not fit the level
        is
        ErrInvalid. Create a knowledge product with KnowledgeProducts.Create instead.
      security: [{auth: []}]
      x-least-role: none
      x-message: "The Result has been created successfully"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CreateResultRequest"}
      responses:
        "201":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/CreatedResult"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/get/{id}:
    get:
      operationId: Results.Get
      tags: [Results]
      summary: "Returns a result with its status, phase and owner"
      description: "Returns a result with its status, phase and owner. A deleted result is ErrNotFound."
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/Result"}
        default: {$ref: "#/components/responses/Failure"}
  /v2/api/results/results-validation/get/green-checks/{resultId}:
    get:
      operationId: Results.Checks
      tags: [Results]
      summary: Works out which sections of a result are complete
      security: [{auth: []}]
      x-least-role: none
      x-message: "Validation sections calculated successfully"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/Checks"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/submissions/submit/{resultId}:
    patch:
      operationId: Results.Submit
      tags: [Results]
      summary: Submits a result for quality assessment
      description: |-
        Submits a result for quality assessment. The comment may be empty.

        PRMS accepts an incomplete result, so look at Checks first. The caller must be an admin, or the lead, co-lead
        or
        coordinator of the owning program; anyone else gets ErrForbidden.
      security: [{auth: []}]
      x-least-role: {role: Coordinator, scope: Initiative, checked-by: handler}
      x-message: "the result has been submitted successfully"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SubmitResultRequest"}
      responses:
        "200":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /api/results/submissions/unsubmit/{resultId}:
    patch:
      operationId: Results.Unsubmit
      tags: [Results]
      summary: "Returns a result to Editing, from any status"
      description: |-
        Returns a result to Editing, from any status. The comment must give the reason. It takes the same roles as
        Submit.
      security: [{auth: []}]
      x-least-role: {role: Coordinator, scope: Initiative, checked-by: handler}
      x-message: "the result has been unsubmitted successfully"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SubmitResultRequest"}
      responses:
        "200":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /api/manage-data/result/{id}/delete:
    delete:
      operationId: Results.Delete
      tags: [Results]
      summary: Deletes a result with its sections
      description: |-
        Deletes a result with its sections. It takes the same roles as Submit.

        A quality assessed result is ErrInvalid, and one of a closed phase is ErrConflict. Deleting twice is no error.
      security: [{auth: []}]
      x-least-role: {role: Coordinator, scope: Initiative, checked-by: handler}
      x-message: "The result has been deleted"
      x-go-params: DeleteParams
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
        - {name: justification, in: query, schema: {type: string}, x-go-name: Justification, description: Why it is deleted.}
      responses:
        "200":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /api/results/delete/{id}:
    patch:
      operationId: Results.Deactivate
      tags: [Results]
      summary: "Deletes a result by PRMS's older route, which checks neither the caller's role nor the phase"
      description: |-
        Deletes a result by PRMS's older route, which checks neither the caller's role nor the phase. Prefer Delete.

        PRMS refuses a quality assessed result with status 500.
      security: [{auth: []}]
      x-least-role: none
      x-message: "The result has been successfully deleted"
      x-go-params: DeleteParams
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
        - {name: justification, in: query, schema: {type: string}, x-go-name: Justification, description: Why it is deleted.}
      responses:
        "200":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /api/manage-data/change/result/{id}:
    patch:
      operationId: Results.ChangeType
      tags: [Results]
      summary: Gives a result another type and level
      description: |-
        Gives a result another type and level.

        The ToC mappings and the old type's section are lost, and with a new level the contributing programs too. PRMS
        checks
        neither that the type fits the level nor that a new title is free. No result can become a knowledge product
        this way.
      security: [{auth: []}]
      x-least-role: none
      x-message: "The result has its type updated successfully"
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ChangeResultTypeRequest"}
      responses:
        "200":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /api/results/get/all/roles/filter/{userId}:
    get:
      operationId: Results.List
      tags: [Results]
      summary: "Returns the results that match, with the caller's role on each"
      description: |-
        Returns the results that match, with the caller's role on each. Innovation packages are listed by
        Packages.List.

        Without a Limit it returns them all. PRMS promises no order, even across pages.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      x-go-params: ListResultsParams
      x-empty-404: ["Results Not Found"]
      x-paged: All
      parameters:
        - {name: userId, in: path, required: true, schema: {type: integer, format: id}, x-go-from: session}
        - {name: initiative, in: query, explode: false, schema: {type: array, items: {type: string}}, x-go-name: OwnerCodes, description: "Codes of owning programs, such as SP01."}
        - {name: submitter_id, in: query, explode: false, schema: {type: array, items: {type: integer, format: id}}, x-go-name: OwnerIDs}
        - {name: version_id, in: query, explode: false, schema: {type: array, items: {type: integer, format: id}}, x-go-name: PhaseIDs}
        - {name: portfolio_id, in: query, explode: false, schema: {type: array, items: {type: integer, format: id}}, x-go-name: PortfolioIDs}
        - {name: result_type_id, in: query, explode: false, schema: {type: array, items: {type: integer, format: id, x-set: ResultType}}, x-go-name: Types}
        - {name: status_id, in: query, explode: false, schema: {type: array, items: {type: integer, format: id, x-set: ResultStatus}}, x-go-name: Statuses}
        - {name: funding_source, in: query, explode: false, schema: {type: array, items: {type: string, x-set: FundingSource}}, x-go-name: Funding}
        - {name: title, in: query, schema: {type: string}, x-go-name: Title, description: "Part of the title, in any case. % and _ are wildcards."}
        - {name: filter_created_by_me, in: query, schema: {type: boolean}, x-go-name: CreatedByMe, x-go-optional: false}
        - {name: filter_submitted_by_me, in: query, schema: {type: boolean}, x-go-name: SubmittedByMe, x-go-optional: false, description: "Taking a result back counts too. With CreatedByMe, either is enough."}
        - {name: page, in: query, schema: {type: integer}, x-go-name: Page, description: "Starts at 1, and needs a Limit."}
        - {name: limit, in: query, schema: {type: integer}, x-go-name: Limit}
        - {name: initiativeCode, in: query, explode: false, schema: {type: array, items: {type: string}}, x-go-name: InitiativeCode, x-go-hidden: true}
        - {name: submitter, in: query, explode: false, schema: {type: array, items: {type: integer, format: id}}, x-go-name: Submitter, x-go-hidden: true}
        - {name: phase, in: query, explode: false, schema: {type: array, items: {type: integer, format: id}}, x-go-name: Phase, x-go-hidden: true}
        - {name: versionId, in: query, explode: false, schema: {type: array, items: {type: integer, format: id}}, x-go-name: VersionID, x-go-hidden: true}
        - {name: portfolio, in: query, explode: false, schema: {type: array, items: {type: integer, format: id}}, x-go-name: Portfolio, x-go-hidden: true}
        - {name: portfolioId, in: query, explode: false, schema: {type: array, items: {type: integer, format: id}}, x-go-name: PortfolioID, x-go-hidden: true}
        - {name: result_type, in: query, explode: false, schema: {type: array, items: {type: integer, format: id}}, x-go-name: ResultType, x-go-hidden: true}
        - {name: type, in: query, explode: false, schema: {type: array, items: {type: integer, format: id}}, x-go-name: Type, x-go-hidden: true}
        - {name: status, in: query, explode: false, schema: {type: array, items: {type: integer, format: id}}, x-go-name: Status, x-go-hidden: true}
        - {name: fundingSource, in: query, explode: false, schema: {type: array, items: {type: string}}, x-go-name: FundingSource, x-go-hidden: true}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/ResultPage"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/get/all/roles/{userId}:
    get:
      operationId: Results.ListUnpaged
      tags: [Results]
      summary: "Returns every result, or those of one owner, with the caller's role on each"
      description: |-
        Returns every result, or those of one owner, with the caller's role on each. List has more filters and fields.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      x-go-params: ListUnpagedResultsParams
      x-empty-404: ["Results Not Found"]
      parameters:
        - {name: userId, in: path, required: true, schema: {type: integer, format: id}, x-go-from: session}
        - {name: initiative, in: query, schema: {type: string}, x-go-name: OwnerCode, description: "The code of the owning program, such as SP01."}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/ListedResult"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/get/all/data:
    get:
      operationId: Results.ListHeaders
      tags: [Results]
      summary: "Returns every result of every type and phase, innovation packages included, in one answer"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      x-empty-404: ["Results Not Found"]
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/ResultHeader"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/get/all/simplified:
    get:
      operationId: Results.ListSummaries
      tags: [Results]
      summary: "Returns a short row for every result, those from before PRMS included, in one answer"
      description: |-
        Returns a short row for every result, those from before PRMS included, in one answer. It leaves out innovation
        packages.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      x-empty-404: ["Results Not Found"]
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/ResultSummary"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/get/depth-search/{title}:
    get:
      operationId: Results.Search
      tags: [Results]
      summary: "Finds the results of any phase, and those from before PRMS, whose title holds the text"
      description: |-
        Finds the results of any phase, and those from before PRMS, whose title holds the text. % and _ are wildcards.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      x-empty-404: ["Results Not Found"]
      parameters:
        - {name: title, in: path, required: true, schema: {type: string}, x-go-name: text}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/ResultMatch"}}
        default: {$ref: "#/components/responses/Failure"}
  /v2/api/results/get/innov-use-linked-results:
    get:
      operationId: Results.ListLinkable
      tags: [Results]
      summary: "Returns the results that an innovation may be linked to: those of the phase named \"Reporting 2025\", and the innovations of the 2022-2024 portfolio"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Results retrieved successfully"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/LinkableResult"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/check-title-uniqueness:
    get:
      operationId: Results.CheckTitle
      tags: [Results]
      summary: Tells whether a title is free in the open reporting phase
      description: Tells whether a title is free in the open reporting phase. A result's own title counts as taken.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Title is unique for the active reporting phase."
      parameters:
        - {name: title, in: query, required: true, schema: {type: string}, x-go-name: title}
        - {name: excludeResultId, in: query, schema: {type: integer, format: id}, x-go-name: ExcludeResultID, x-go-hidden: true}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/TitleCheck"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/get/transform/{resultCode}:
    get:
      operationId: Results.IDByCode
      tags: [Results]
      summary: Returns the id that a result has in a phase
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: resultCode, in: path, required: true, schema: {type: integer, format: id}, x-go-name: code}
        - {name: phase, in: query, required: true, schema: {type: integer, format: id}, x-go-name: phaseID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: string, format: id}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/pending-review:
    get:
      operationId: Reviews.PendingCount
      tags: [Reviews]
      summary: Counts the bilateral results that a program owns and has yet to review
      description: Counts the bilateral results that a program owns and has yet to review. An unknown program has none.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Pending review count retrieved successfully"
      parameters:
        - {name: programId, in: query, required: true, schema: {type: string}, x-go-name: programCode}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/PendingReviews"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/by-program-and-centers:
    get:
      operationId: Reviews.List
      tags: [Reviews]
      summary: "Returns the pending, approved and rejected bilateral results that a program owns or contributes to, grouped by project"
      description: |-
        Returns the pending, approved and rejected bilateral results that a program owns or contributes to, grouped by
        project.

        A result with several projects is under the one with the highest id. Results with none come last.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Results retrieved and grouped by project successfully"
      x-go-params: ListReviewsParams
      parameters:
        - {name: programId, in: query, required: true, schema: {type: string}, x-go-name: programCode}
        - {name: centerIds, in: query, explode: false, schema: {type: array, items: {type: string}}, x-go-name: CenterCodes, description: Keeps the results that one of these centers leads.}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/ReviewGroup"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/bilateral/{resultId}:
    get:
      operationId: Reviews.Get
      tags: [Reviews]
      summary: Returns a bilateral result as its reviewer sees it
      description: |-
        Returns a bilateral result as its reviewer sees it. Any other result is ErrNotFound.

        The geography lacks the regions and countries that came with Bilateral.Create; Bilateral.Get has them.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Bilateral result retrieved successfully"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/Review"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/bilateral/review-update/data-standard/{resultId}:
    patch:
      operationId: Reviews.Update
      tags: [Reviews]
      summary: "Corrects a bilateral result's description, geography, contributors, evidence or type details"
      description: |-
        Corrects a bilateral result's description, geography, contributors, evidence or type details. Sections that
        are not sent stay, but sending any of the centers, projects and partners clears the centers and partners that
        are not sent.

        PRMS answers 200 even when a section fails to save. Once the result is decided, only an administrator may edit
        it; others get a 409.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Result updated successfully"
      x-go-discard: true
      x-go-wrapped: true
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ReviewEdit"}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/ReviewReceipt"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/bilateral/review-update/toc-metadata/{resultId}:
    patch:
      operationId: Reviews.UpdateToC
      tags: [Reviews]
      summary: Replaces the Theory of Change mapping of a result under review
      description: |-
        Replaces the Theory of Change mapping of a result under review. Every saved mapping whose ID is not sent is
        removed, the contributors' too.

        An unplanned mapping with no nodes must name its program. Once the result is decided, only an administrator
        may edit it; others get ErrConflict.
      security: [{auth: []}]
      x-least-role: none
      x-message: "ToC metadata updated successfully"
      x-go-discard: true
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/UpdateReviewToCRequest"}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/ReviewReceipt"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/bilateral/{resultId}/review-decision:
    patch:
      operationId: Reviews.Decide
      tags: [Reviews]
      summary: Approves or rejects a bilateral result
      description: |-
        Approves or rejects a bilateral result. Approval invites the contributing programs; rejection cancels their
        invitations.

        There is no way back: a second decision is ErrConflict. PRMS takes any value but APPROVE as a rejection, so
        the SDK refuses to send one that it does not know.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Result approved successfully"
      x-go-discard: true
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/DecideReviewRequest"}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/ReviewReceipt"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/bilateral/{resultId}/title:
    patch:
      operationId: Reviews.Retitle
      tags: [Reviews]
      summary: Changes a bilateral result's title
      description: |-
        Changes a bilateral result's title. A title that any result of the phase has is ErrConflict, even if it is
        this result's own or differs only in case.

        Once the result is decided, only an administrator may edit it; others get ErrConflict.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Result title updated successfully."
      x-go-discard: true
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/RetitleRequest"}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/RetitledResult"}
        default: {$ref: "#/components/responses/Failure"}
  /v2/api/results/get/general-information/result/{id}:
    get:
      operationId: Sections.GeneralInformation
      tags: [Sections]
      summary: "Returns a result's title, description, impact area tags and contact person"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/GeneralInformation"}
        default: {$ref: "#/components/responses/Failure"}
  /v2/api/results/create/general-information:
    patch:
      operationId: Sections.SaveGeneralInformation
      tags: [Sections]
      summary: "Saves a result's title, description, impact area tags and contact person"
      description: |-
        Saves a result's title, description, impact area tags and contact person.

        Texts and flags that are left out stay as they are, but tags, components, Contact, KeyStoryURL and the lists
        are
        cleared, and a discontinued innovation returns to Editing. To change only some, start from
        [GeneralInformation.Edit].
        A title that is taken is ErrConflict.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Updated the general information"
      x-go-wrapped: true
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SaveGeneralInformationRequest"}
      responses:
        "200":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /v2/api/geographic-location/get/geographic/{resultId}:
    get:
      operationId: Sections.Geography
      tags: [Sections]
      summary: Returns where a result applies
      description: Returns where a result applies. It answers for a deleted result too.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/Geography"}
        default: {$ref: "#/components/responses/Failure"}
  /v2/api/geographic-location/update/geographic/{resultId}:
    patch:
      operationId: Sections.SaveGeography
      tags: [Sections]
      summary: Replaces where a result applies
      description: Replaces where a result applies. PRMS answers 200 even when it saves nothing.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response (v2)"
      x-go-wrapped: true
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SaveGeographyRequest"}
      responses:
        "200":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /api/results/linked/get/{resultId}:
    get:
      operationId: Sections.Links
      tags: [Sections]
      summary: Returns a result's links to other results and to reports from before PRMS
      description: |-
        Returns a result's links to other results and to reports from before PRMS. PRMS answers 500 for an unknown
        result.
      security: [{auth: []}]
      x-least-role: none
      x-message: "The data was updated correctly"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/Links"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/linked/create/{resultId}:
    post:
      operationId: Sections.SaveLinks
      tags: [Sections]
      summary: Replaces a result's links
      description: |-
        Replaces a result's links.

        An unknown code is stored as a blank legacy link, and the old links to results stay; ahead of the known codes
        it
        gives status 500. They also stay if ResultCodes is empty and LegacyURLs is not: save both empty first to drop
        them.
      security: [{auth: []}]
      x-least-role: none
      x-message: "The data was updated correctly"
      x-go-discard: true
      x-go-wrapped: true
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SaveLinksRequest"}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: string}
        default: {$ref: "#/components/responses/Failure"}
  /v2/api/contributors-partners/{resultId}:
    get:
      operationId: Sections.Contributors
      tags: [Sections]
      summary: "Returns a result's ToC mappings, contributing programs, centers, partners and projects"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Contributors and Partners fetched successfully (P25)"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/Contributors"}
        default: {$ref: "#/components/responses/Failure"}
    patch:
      operationId: Sections.SaveContributors
      tags: [Sections]
      summary: "Saves a result's ToC mappings and programs, its centers, partners and projects, and an innovation's links"
      description: |-
        Saves a result's ToC mappings and programs, its centers, partners and projects, and an innovation's links.
        A ToC part without changePrimaryInit leaves the result without an owner.
      security: [{auth: []}]
      x-least-role: none
      x-message: "ToC mapping (P25) created/updated successfully"
      x-go-wrapped: true
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SaveContributorsRequest"}
      responses:
        "201":
          $ref: "#/components/responses/Done"
        "200":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /api/results/get/centers/{resultId}:
    get:
      operationId: Sections.ListCenters
      tags: [Sections]
      summary: Returns the centers that contribute to a result
      description: Returns the centers that contribute to a result. An unknown result has none.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/ResultCenter"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/contributors-partners/update/unplanned/result/{resultId}:
    patch:
      operationId: Sections.SetPlanned
      tags: [Sections]
      summary: Marks a result as planned or unplanned
      description: "Marks a result as planned or unplanned. Either way, the owner's ToC mappings are replaced with a blank one."
      security: [{auth: []}]
      x-least-role: none
      x-message: "Planned result updated successfully"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SetPlannedRequest"}
      responses:
        "200":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /api/global-parameters:
    get:
      operationId: Settings.List
      tags: [Settings]
      summary: Returns every setting
      description: "Returns every setting. They include the file store's credentials, so take care where you print them."
      security: [{auth: []}]
      x-least-role: none
      x-message: "Global parameters found"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/Setting"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/global-parameters/category/{categoryId}:
    get:
      operationId: Settings.ListByCategory
      tags: [Settings]
      summary: Returns the settings of one category
      security: [{auth: []}]
      x-least-role: none
      x-message: "Global parameters found"
      parameters:
        - {name: categoryId, in: path, required: true, schema: {type: integer, format: id, x-set: SettingCategory}, x-go-name: category}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/Setting"}}
        default: {$ref: "#/components/responses/Failure"}
  /api/global-parameters/platform/global/variables:
    get:
      operationId: Settings.Platform
      tags: [Settings]
      summary: Returns the platform's switches
      security: [{auth: []}]
      x-least-role: none
      x-message: "Global parameters found"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/PlatformSettings"}
        default: {$ref: "#/components/responses/Failure"}
  /api/global-parameters/name/{name}:
    get:
      operationId: Settings.Get
      tags: [Settings]
      summary: "Returns a setting by its full name, such as \"pgv_in_qa\", or ErrNotFound"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Global parameters found"
      x-empty-is-not-found: true
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/Setting"}
        default: {$ref: "#/components/responses/Failure"}
  /api/global-parameters/update/variable:
    put:
      operationId: Settings.Update
      tags: [Settings]
      summary: "Changes a setting, given its full name, such as \"pgv_in_qa\"."
      description: "Changes a setting, given its full name, such as \"pgv_in_qa\"."
      security: [{auth: []}]
      x-least-role: {role: Admin, scope: Application, checked-by: handler}
      x-message: "Global parameter updated"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/UpdateSettingRequest"}
      responses:
        "200":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /api/global-narratives/{id}:
    get:
      operationId: Settings.Narrative
      tags: [Settings]
      summary: Returns a display text
      description: Returns a display text. PRMS answers 500 for an unknown one.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Parameter found"
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: id}, x-go-name: narrativeID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/Narrative"}
        default: {$ref: "#/components/responses/Failure"}
  /api/global-narratives/name/{name}:
    get:
      operationId: Settings.NarrativeByName
      tags: [Settings]
      summary: Returns a display text by name
      description: Returns a display text by name. PRMS answers 500 for an unknown one.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Parameter found"
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/Narrative"}
        default: {$ref: "#/components/responses/Failure"}
  /v2/toc/level/get/all:
    get:
      operationId: ToC.ListLevels
      tags: [ToC]
      summary: Returns the three ToC levels of the 2025-2030 portfolio
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/ToCLevelInfo"}}
        default: {$ref: "#/components/responses/Failure"}
  /toc/level/get/all:
    get:
      operationId: ToC.ListLevelsP22
      tags: [ToC]
      summary: Returns the four ToC levels of the 2022-2024 portfolio
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/ToCLevelInfo"}}
        default: {$ref: "#/components/responses/Failure"}
  /v2/toc/result/{resultId}/initiative/{initiativeId}/level/{levelId}:
    get:
      operationId: ToC.ListNodes
      tags: [ToC]
      summary: "Returns a program's nodes of one level that a result can be mapped to, with their indicators and the result's mapping"
      description: |-
        Returns a program's nodes of one level that a result can be mapped to, with their indicators and the result's
        mapping.

        PRMS answers an unknown result, and a level above 3, with status 500.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      x-go-params: ListNodesParams
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
        - {name: initiativeId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: programID}
        - {name: levelId, in: path, required: true, schema: {type: integer, format: id, x-set: ToCLevel}, x-go-name: level}
        - {name: planned, in: query, schema: {type: boolean}, x-go-name: Planned, description: "True by default, which leaves out nodes whose indicators all count other types of result."}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/Node"}}
        default: {$ref: "#/components/responses/Failure"}
  /toc/result/{resultId}/initiative/{initiativeId}/level/{levelId}:
    get:
      operationId: ToC.ListNodesP22
      tags: [ToC]
      summary: "Returns a program's nodes of one level in a result's phase, without indicators"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
        - {name: initiativeId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: programID}
        - {name: levelId, in: path, required: true, schema: {type: integer, format: id, x-set: ToCLevel}, x-go-name: level}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/NodeSummary"}}
        default: {$ref: "#/components/responses/Failure"}
  /v2/toc/result/get/all/initiative/{initiativeId}/level/{levelId}:
    get:
      operationId: ToC.ListPlanNodes
      tags: [ToC]
      summary: Returns the nodes of one level in an initiative's 2022-2024 plan
      description: Returns the nodes of one level in an initiative's 2022-2024 plan. Science programs have none; use ListNodes.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      x-empty-404: ["ToC Results Not Found"]
      parameters:
        - {name: initiativeId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: programID}
        - {name: levelId, in: path, required: true, schema: {type: integer, format: id, x-set: ToCLevel}, x-go-name: level}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/NodeSummary"}}
        default: {$ref: "#/components/responses/Failure"}
  /toc/result/get/all/initiative/{initiativeId}/level/{levelId}:
    get:
      operationId: ToC.ListPlanNodesP22
      tags: [ToC]
      summary: "Returns the same as ListPlanNodes, from the older route"
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      x-empty-404: ["ToC Results Not Found"]
      parameters:
        - {name: initiativeId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: programID}
        - {name: levelId, in: path, required: true, schema: {type: integer, format: id, x-set: ToCLevel}, x-go-name: level}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/NodeSummary"}}
        default: {$ref: "#/components/responses/Failure"}
  /toc/result/get/full-initiative-toc/result/{resultId}:
    get:
      operationId: ToC.IDForResult
      tags: [ToC]
      summary: Returns the id of the Theory of Change of the program that owns a result
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      x-go-wrapped: true
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/ToCReference"}}
        default: {$ref: "#/components/responses/Failure"}
  /toc/result/get/full-initiative-toc/initiative/{initiativeId}:
    get:
      operationId: ToC.IDForProgram
      tags: [ToC]
      summary: Returns the id of a program's Theory of Change
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      x-go-wrapped: true
      parameters:
        - {name: initiativeId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: programID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/ToCReference"}}
        default: {$ref: "#/components/responses/Failure"}
  /v2/api/results/toc/get/version/{resultId}/initiative/{initiativeId}/resultToc:
    get:
      operationId: ToC.PhaseID
      tags: [ToC]
      summary: Returns the id of the ToC phase that applies to a result
      description: |-
        Returns the id of the ToC phase that applies to a result. For an unknown result PRMS gives the program's code.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Version ID retrieved successfully"
      x-go-unwrap: version_id
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
        - {name: initiativeId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: programID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/ToCPhaseReference"}
        default: {$ref: "#/components/responses/Failure"}
  /v2/api/results/toc/get/indicator/{id}/result/{resultId}/initiative/{initiativeId}:
    get:
      operationId: ToC.NodeDetail
      tags: [ToC]
      summary: "Returns a node's indicators and the results mapped to it, with what one result and program link to it"
      security: [{auth: []}]
      x-least-role: none
      x-message: "The toc data indicator is successfully"
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: id}, x-go-name: nodeID}
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
        - {name: initiativeId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: programID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/NodeDetail"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/toc/get/result/{resultId}/initiative/{initiativeId}:
    get:
      operationId: ToC.ImpactLinks
      tags: [ToC]
      summary: "Returns the global and SDG targets of a result, and the action area outcomes of a program's first mapping of it"
      security: [{auth: []}]
      x-least-role: none
      x-message: "The toc data indicator is successfully"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
        - {name: initiativeId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: programID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/ImpactLinks"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/toc/get/result/{resultId}:
    get:
      operationId: ToC.Mapping
      tags: [ToC]
      summary: "Returns a result's programs and its ToC mappings as flat rows, as the 2022-2024 form shows them"
      description: |-
        Returns a result's programs and its ToC mappings as flat rows, as the 2022-2024 form shows them.
        Sections.Contributors nests the same mappings. PRMS answers an unknown result with status 500.
      security: [{auth: []}]
      x-least-role: none
      x-message: "The toc data is successfully created"
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/FlatMappings"}
        default: {$ref: "#/components/responses/Failure"}
  /api/results/toc/create/toc/result/{resultId}:
    post:
      operationId: ToC.SaveMapping
      tags: [ToC]
      summary: "Replaces a result's ToC mappings and contributing programs, or changes its owner"
      description: |-
        Replaces a result's ToC mappings and contributing programs, or changes its owner.
        Without changePrimaryInit the result is left without an owner.
      security: [{auth: []}]
      x-least-role: none
      x-message: "The toc data is successfully created"
      x-go-wrapped: true
      parameters:
        - {name: resultId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: resultID}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SaveMappingRequest"}
      responses:
        "201":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /auth/user/get/all:
    get:
      operationId: Users.List
      tags: [Users]
      summary: "Returns every account, inactive ones too, in order of id"
      security: []
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/User"}}
        default: {$ref: "#/components/responses/Failure"}
  /auth/user/get/users_list:
    get:
      operationId: Users.ListSummaries
      tags: [Users]
      summary: "Returns every account as a display row, newest first"
      security: []
      x-least-role: none
      x-message: "Successful response"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/UserSummary"}}
        default: {$ref: "#/components/responses/Failure"}
  /auth/user/search:
    get:
      operationId: Users.Search
      tags: [Users]
      summary: "Returns the accounts that match every filter given, newest first"
      security: []
      x-least-role: none
      x-message: "Successful response"
      x-go-params: SearchUsersParams
      x-empty-404: ["No users match the entered criteria"]
      parameters:
        - {name: user, in: query, schema: {type: string}, x-go-name: Text, description: "One word is sought in the names and the address, two in the first and then the last name. YYYY, YYYY-MM and YYYY-MM-DD also match the creation date."}
        - {name: cgIAR, in: query, schema: {type: string, x-set: Affiliation}, x-go-name: Affiliation}
        - {name: status, in: query, schema: {type: string, x-set: UserStatus}, x-go-name: Status}
        - {name: entityIds, in: query, explode: false, schema: {type: array, items: {type: integer, format: id}}, x-go-name: ProgramIDs, description: Users with a role in any of these.}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/UserMatch"}}
        default: {$ref: "#/components/responses/Failure"}
  /auth/user/{id}:
    get:
      operationId: Users.Get
      tags: [Users]
      summary: "Returns an account, active or not"
      security: []
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: id}, x-go-name: userID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/User"}
        default: {$ref: "#/components/responses/Failure"}
  /auth/user/get/all/{email}:
    get:
      operationId: Users.GetByEmail
      tags: [Users]
      summary: "Returns the account with an address, active or not, or ErrNotFound"
      security: []
      x-least-role: none
      x-message: "Successful response"
      x-empty-is-not-found: true
      parameters:
        - {name: email, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/User"}
        default: {$ref: "#/components/responses/Failure"}
  /auth/user/validate-token:
    post:
      operationId: Users.Me
      tags: [Users]
      summary: Returns the user that the session's token names
      description: |-
        Returns the user that the session's token names.

        PRMS only decodes the token here, so success does not show that it is genuine or still valid.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Token is valid"
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/Identity"}
        default: {$ref: "#/components/responses/Failure"}
  /auth/user/get/initiative/{userId}:
    get:
      operationId: Users.ListPrograms
      tags: [Users]
      summary: "Returns the active programs, of any portfolio, in which a user holds a role"
      security: []
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: userId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: userID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/UserProgram"}}
        default: {$ref: "#/components/responses/Failure"}
  /auth/user/get/initiative/current-portfolio/{userId}:
    get:
      operationId: Users.ListCurrentPrograms
      tags: [Users]
      summary: Returns the programs for which a user can report now
      security: []
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: userId, in: path, required: true, schema: {type: integer, format: id}, x-go-name: userID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/CurrentPrograms"}
        default: {$ref: "#/components/responses/Failure"}
  /auth/role-by-user/get/user/{id}:
    get:
      operationId: Users.Roles
      tags: [Users]
      summary: Returns any user's roles
      description: |-
        Returns any user's roles.

        A user with no roles, like an unknown one, is ErrNotFound. PRMS answers 500 for a user who has roles but no
        platform role.
      security: []
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: id}, x-go-name: userID}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/UserRoles"}
        default: {$ref: "#/components/responses/Failure"}
  /auth/user/find/role_by_entity:
    get:
      operationId: Users.ListRoleAssignments
      tags: [Users]
      summary: Returns a user's roles in the form that Update takes
      security: [{auth: []}]
      x-least-role: none
      x-message: "Successful response"
      parameters:
        - {name: email, in: query, required: true, schema: {type: string}}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/RoleAssignment"}}
        default: {$ref: "#/components/responses/Failure"}
  /auth/user/create:
    post:
      operationId: Users.Create
      tags: [Users]
      summary: Opens an account and gives it roles
      description: |-
        Opens an account and gives it roles. PRMS lets any signed-in user do this, and sends the new user an e-mail.

        An outside user can only be a Member, and so can anyone in a portfolio with no open phase (ErrInvalid). A
        program has one Lead and one Co-Lead (ErrConflict). If a role is refused, no account is made.
      security: [{auth: []}]
      x-least-role: none
      x-message: "The user has been successfully created"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CreateUserRequest"}
      responses:
        "201":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {$ref: "#/components/schemas/CreatedUser"}
        default: {$ref: "#/components/responses/Failure"}
  /auth/user/update/roles:
    patch:
      operationId: Users.Update
      tags: [Users]
      summary: Changes a user's names and replaces their roles
      description: |-
        Changes a user's names and replaces their roles. PRMS lets any signed-in user do this.

        Every program and action area role that is not listed is dropped, so start from ListRoleAssignments. A request
        that lists no role is ErrInvalid unless it sets DropAllRoles.

        The rules of Create apply. PRMS saves the names and drops the unlisted roles before it checks them, and does
        not undo that when it refuses a role.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Roles updated successfully"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/UpdateUserRequest"}
      responses:
        "200":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /auth/user/change/status:
    patch:
      operationId: Users.SetActive
      tags: [Users]
      summary: "Closes an account and drops all its roles, or opens it again with only the roles in the request"
      description: |-
        Closes an account and drops all its roles, or opens it again with only the roles in the request. PRMS lets any
        signed-in user do this.

        An account that is already in that state stays as it is, and the roles are ignored. If a role is refused, the
        account is open all the same.

        PRMS leaks a database connection each time an account is opened with program roles, and about nine such calls
        hung it. Prefer to send only PlatformRole here, and the rest with Update.
      security: [{auth: []}]
      x-least-role: none
      x-message: "User activated successfully"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SetUserActiveRequest"}
      responses:
        "200":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /auth/role-by-user:
    post:
      operationId: Users.GrantRole
      tags: [Users]
      summary: Adds one role to a user
      description: |-
        Adds one role to a user. It is the only way to give an action area role, and none of the rules of Create
        apply.

        It is ErrConflict if the user has, or once had, that role in that program, or if anyone holds a role in that
        action area.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Correct role assignment"
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/GrantRoleRequest"}
      responses:
        "201":
          $ref: "#/components/responses/Done"
        default: {$ref: "#/components/responses/Failure"}
  /api/ad-users/search:
    get:
      operationId: Users.SearchStaff
      tags: [Users]
      summary: Finds people in CGIAR's staff directory
      description: |-
        Finds people in CGIAR's staff directory. The query needs at least two characters.

        PRMS keeps a copy of everyone it has found, and asks the directory (for at most ten people) only when no copy
        matches. A short query can therefore miss people that a full address finds.
      security: [{auth: []}]
      x-least-role: none
      x-message: "Users found in local cache"
      x-empty-404: ["No users found in Active Directory"]
      parameters:
        - {name: query, in: query, required: true, schema: {type: string}}
      responses:
        "200":
          description: Success.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Envelope"}]
                properties:
                  response: {type: array, items: {$ref: "#/components/schemas/StaffMember"}}
        default: {$ref: "#/components/responses/Failure"}
components:
  securitySchemes:
    auth:
      type: apiKey
      in: header
      name: auth
      description: The token from a login, raw, with no Bearer prefix and no quotes.
    apiKey:
      type: apiKey
      in: header
      name: X-API-Key
      description: An integrator's key, for the bilateral routes only.
  responses:
    Done:
      description: Success, with nothing that a caller needs.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Envelope"}
    StatusDone:
      description: Success or failure, as `status` says, with nothing that a caller needs.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/StatusEnvelope"}
    Failure:
      description: A refusal or a fault. `response` may be of any JSON type.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Envelope"}
  schemas:
    Envelope:
      description: What most answers and every failure are wrapped in. A null or zero `response` is sent as `{}`.
      x-envelope: true
      type: object
      required: [statusCode, message, timestamp, path]
      properties:
        response: {nullable: true}
        statusCode: {type: integer}
        message: {oneOf: [{type: string}, {type: array, items: {type: string}}]}
        timestamp: {type: string, format: date-time}
        path: {type: string}
    StatusEnvelope:
      description: The wrapper of a few routes whose HTTP status is always 2xx. A failure shows only in `status`.
      x-envelope: true
      type: object
      required: [status, message]
      properties:
        response: {nullable: true}
        status: {type: integer}
        message: {type: string}
    AIChangeInput:
      description: The chosen text of one field.
      type: object
      properties:
        field_name: {type: string, x-set: AIField, x-go-name: Field, x-go-always: true}
        new_value: {type: string, x-go-name: Text, x-go-always: true}
        was_ai_suggested: {type: boolean, x-go-name: Suggested, x-go-optional: false, description: Only a suggested text shows in State.}
        proposal_id: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-name: ProposalID, x-go-quoted: true}
        change_reason: {type: string, x-go-name: Reason}
        user_feedback: {type: string, nullable: true, x-go-name: Feedback, description: Unset keeps the earlier feedback.}
    AIEvent:
      description: Is something that a user did during a review.
      type: object
      properties:
        id: {type: string, format: id, x-go-name: ID}
        session_id: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-name: SessionID}
        result_id: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-name: ResultID}
        user_id: {type: integer, format: id, x-go-name: UserID}
        event_type: {type: string, x-set: AIEventType, x-go-name: Type}
        field_name: {type: string, x-set: AIField, nullable: true, x-go-name: Field}
        created_at: {type: string, format: date-time}
    AIEventType:
      description: Is something that a user does during a review.
      type: string
      enum: [CLICK_REVIEW, APPLY_PROPOSAL, SAVE_CHANGES, CLOSE_MODAL, REGENERATE]
      x-enum-varnames: [AIEventOpen, AIEventApply, AIEventSave, AIEventClose, AIEventRegenerate]
      x-enum-labels: [CLICK_REVIEW, APPLY_PROPOSAL, SAVE_CHANGES, CLOSE_MODAL, REGENERATE]
    AIField:
      description: A field that a review can change.
      type: string
      enum: [title, description, short_title]
      x-enum-varnames: [AIFieldTitle, AIFieldDescription, AIFieldShortTitle]
      x-enum-labels: [title, description, short_title]
    AIFieldState:
      description: The last suggestion that was saved to a field.
      type: object
      properties:
        field_name: {type: string, x-set: AIField, x-go-name: Field}
        status: {type: string, description: Always ACCEPTED.}
        ai_suggestion: {type: string, nullable: true, x-go-name: Suggestion}
        user_feedback: {type: string, nullable: true, x-go-name: Feedback}
        last_updated_by: {type: integer, format: id, x-go-name: UpdatedBy}
        updated_at: {type: string, format: date-time}
    AIFieldText:
      description: The current text of a field.
      type: object
      properties:
        field_name: {type: string, x-set: AIField, x-go-name: Field}
        original_text: {type: string, nullable: true, x-go-name: Text}
    AIProposal:
      description: A stored wording for a field.
      type: object
      properties:
        id: {type: string, format: id, x-go-name: ID}
        session_id: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-name: SessionID}
        field_name: {type: string, x-set: AIField, x-go-name: Field}
        original_text: {type: string, nullable: true, x-go-name: Original}
        proposed_text: {type: string, nullable: true, x-go-name: Proposed}
        needs_improvement: {format: either-flag, oneOf: [{type: boolean}, {type: integer}, {type: string}], nullable: true}
        created_at: {type: string, format: date-time}
    AIProposalInput:
      description: A proposed wording for a field.
      type: object
      properties:
        field_name: {type: string, x-set: AIField, x-go-name: Field, x-go-always: true}
        original_text: {type: string, nullable: true, x-go-name: Original}
        proposed_text: {type: string, x-go-name: Proposed}
        needs_improvement: {type: boolean, nullable: true}
    AIResultSummary:
      description: A result as a writing assistant reads it.
      type: object
      properties:
        id: {type: string, format: id, x-go-name: ID}
        result_code: {type: string, format: id, x-go-name: Code}
        result_name: {type: string, x-go-name: Title}
        result_description: {type: string, nullable: true, x-go-name: Description}
        short_title: {type: string, nullable: true}
        result_type_name: {type: string, nullable: true, x-go-name: TypeName}
        result_level_id: {type: integer, format: id, x-set: ResultLevel, x-go-name: Level}
        result_level_name: {type: string, nullable: true, x-go-name: LevelName}
        primary_submitter_initiative: {type: string, nullable: true, x-go-name: OwnerName}
        primary_submitter_initiative_official_code: {type: string, nullable: true, x-go-name: OwnerCode}
        geographic_scope_name: {type: string, nullable: true, x-go-name: GeoScopeName}
        geographic_scope_description: {type: string, nullable: true, x-go-name: GeoScopeDescription}
        regions: {type: string, nullable: true, description: "Names, joined with \", \"."}
        countries: {type: string, nullable: true, description: "Names, joined with \", \"."}
        gender_tag_level_description: {type: string, nullable: true, x-go-name: GenderTagDescription}
        gender_impact_area_impact_area: {type: string, nullable: true, x-go-name: GenderArea}
        climate_change_tag_level_description: {type: string, nullable: true, x-go-name: ClimateTagDescription}
        climate_impact_area_impact_area: {type: string, nullable: true, x-go-name: ClimateArea}
        nutrition_tag_level_description: {type: string, nullable: true, x-go-name: NutritionTagDescription}
        nutrition_impact_area_impact_area: {type: string, nullable: true, x-go-name: NutritionArea}
        environmental_biodiversity_tag_level_description: {type: string, nullable: true, x-go-name: EnvironmentTagDescription}
        environmental_biodiversity_impact_area_impact_area: {type: string, nullable: true, x-go-name: EnvironmentArea}
        poverty_tag_level_description: {type: string, nullable: true, x-go-name: PovertyTagDescription}
        poverty_impact_area_impact_area: {type: string, nullable: true, x-go-name: PovertyArea}
        evidence: {type: array, items: {$ref: "#/components/schemas/AISummaryEvidence"}, description: "Of every kind, reference materials included."}
        centers: {type: array, items: {$ref: "#/components/schemas/AISummaryCenter"}}
        toc_metadata: {type: array, items: {$ref: "#/components/schemas/AISummaryNode"}, x-go-name: Nodes}
    AISession:
      description: One sitting with a writing assistant.
      type: object
      properties:
        id: {type: string, format: id, x-go-name: ID}
        result_id: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-name: ResultID}
        opened_by: {type: integer, format: id, x-go-name: CallerID, description: "The user who made this call, whoever opened the session."}
        opened_at: {type: string, format: date-time}
        closed_at: {type: string, format: date-time, nullable: true}
        all_sections_completed: {type: integer, format: flag, x-go-name: AllSectionsComplete}
        status: {type: string, description: Always COMPLETED.}
    AIState:
      description: Lists the fields of a result that were saved from a suggestion.
      type: object
      properties:
        result_id: {type: integer, format: id, x-go-name: ResultID}
        fields: {type: array, items: {$ref: "#/components/schemas/AIFieldState"}}
    AIStats:
      description: Counts a result's review sessions and events.
      type: object
      properties:
        result_id: {type: integer, format: id, x-go-name: ResultID}
        total_sessions: {type: integer, x-go-name: Sessions}
        total_events: {type: integer, x-go-name: Events}
        events_by_type: {type: object, additionalProperties: {type: integer}, description: Keyed by AIEventType.}
        events_by_field: {type: object, additionalProperties: {type: object, additionalProperties: {type: integer}}, description: "Keyed by AIEventType, then by AIField."}
        last_session_at: {type: string, format: date-time, x-absent: true}
    AISummaryCenter:
      description: A contributing center in a result's summary.
      type: object
      properties:
        code: {type: string}
        financial_code: {type: string, nullable: true}
        is_primary: {type: boolean, x-go-name: Primary}
        institution_name: {type: string, nullable: true, x-go-name: Name}
        institution_acronym: {type: string, nullable: true, x-go-name: Acronym}
        institution_website: {type: string, nullable: true, x-go-name: Website}
    AISummaryEvidence:
      description: A piece of evidence in a result's summary.
      type: object
      properties:
        link: {type: string, x-go-name: URL}
        description: {type: string, nullable: true}
        is_sharepoint: {type: integer, format: flag, x-go-name: Uploaded}
        is_public_file: {type: boolean, nullable: true, x-go-name: Public}
    AISummaryIndicator:
      description: "An indicator that a result contributes to, with its target for the phase's year."
      type: object
      properties:
        indicator_description: {type: string, nullable: true, x-go-name: Description}
        type_name: {type: string, nullable: true}
        unit_messurament: {type: string, nullable: true, x-go-name: Unit}
        target_date: {type: string, nullable: true}
        target_value: {type: string, nullable: true}
        contributing_indicator: {type: number, x-go-name: Contribution}
    AISummaryNode:
      description: A Theory of Change node in a result's summary. Its ID is 0 while the result is not mapped.
      type: object
      properties:
        toc_result_id: {type: integer, format: id, nullable: true, x-go-name: ID}
        result_title: {type: string, nullable: true, x-go-name: Title}
        indicators: {type: array, items: {$ref: "#/components/schemas/AISummaryIndicator"}}
    AcceptedProgramInput:
      description: Names a contributing program.
      type: object
      properties:
        id: {type: integer, format: id, x-go-always: true}
    AccessPhase:
      description: The phase that reporting switches belong to.
      type: object
      properties:
        id: {type: string, format: id, x-go-name: ID}
        phase_name: {type: string, x-go-name: Name}
        phase_year: {type: integer, nullable: true, x-go-name: Year, x-go-optional: false}
        status: {type: boolean, x-go-name: Open}
        start_date: {type: string, nullable: true, x-go-name: StartDate}
        end_date: {type: string, nullable: true, x-go-name: EndDate}
        portfolio: {allOf: [{$ref: "#/components/schemas/PortfolioRef"}], nullable: true, x-go-name: Portfolio}
    ActionAreaOutcome:
      description: An outcome of an action area of 2022-2024.
      type: object
      properties:
        action_area_outcome_id: {type: integer, format: id, x-go-name: ID}
        outcomeSMOcode: {type: string, x-go-name: Code}
        outcomeStatement: {type: string, x-go-name: Statement}
        actionAreaId: {type: integer, format: id, x-go-name: ActionAreaID}
    ActionAreaOutcomeInput:
      description: Names an action area outcome.
      type: object
      properties:
        action_area_outcome_id: {type: integer, format: id, x-go-name: ID, x-go-always: true}
    ActionAreaOutcomes:
      description: Holds the outcomes of each action area.
      type: object
      properties:
        systemTrasnformation: {type: array, items: {$ref: "#/components/schemas/ActionAreaOutcome"}, x-go-name: SystemsTransformation}
        resilientAgrifoodSystems: {type: array, items: {$ref: "#/components/schemas/ActionAreaOutcome"}}
        geneticInnovation: {type: array, items: {$ref: "#/components/schemas/ActionAreaOutcome"}}
    Activity:
      description: An event on a result.
      type: object
      properties:
        id: {type: integer, format: id, x-go-name: NotificationID}
        eventType: {type: string, x-go-name: Event}
        message: {type: string, x-go-name: Message}
        createdAt: {type: string, format: date-time, x-go-name: CreatedAt}
        resultId: {type: integer, format: id, x-go-name: ResultID}
        resultCode: {type: string, format: id, x-go-name: ResultCode}
        resultTitle: {type: string, x-go-name: Title}
        phase: {type: string, format: id, x-go-name: PhaseID}
        initiativeId: {type: integer, format: id, nullable: true, x-go-name: OwnerID}
        initiativeOfficialCode: {type: string, nullable: true, x-go-name: OwnerCode}
        initiativeName: {type: string, nullable: true, x-go-name: OwnerName}
        emitterId: {type: integer, format: id, nullable: true, x-go-name: SenderID}
        emitterName: {type: string, nullable: true, x-go-name: SenderName}
    Actor:
      description: Counts the users of one kind.
      type: object
      properties:
        result_actors_id: {type: string, format: id, x-go-name: ID}
        result_id: {type: string, format: id, x-go-name: ResultID}
        section_id: {type: string, format: id, nullable: true, x-go-name: GroupID, description: "1 for users now and 2 for users by 2030, in an innovation use."}
        actor_type_id: {type: string, format: id, x-set: ActorType, nullable: true, x-go-name: Type}
        obj_actor_type: {allOf: [{$ref: "#/components/schemas/ActorTypeInfo"}], nullable: true, x-go-name: TypeInfo}
        other_actor_type: {type: string, nullable: true, x-go-name: OtherType}
        sex_and_age_disaggregation: {type: boolean, nullable: true, x-go-name: TotalOnly, description: The users are not split by sex and age.}
        how_many: {format: either-count, oneOf: [{type: integer}, {type: string}], nullable: true, x-go-name: Total}
        women: {format: either-count, oneOf: [{type: integer}, {type: string}], nullable: true, description: Youth included.}
        women_youth: {type: string, format: count, nullable: true}
        women_non_youth: {type: integer, nullable: true, x-absent: true}
        men: {format: either-count, oneOf: [{type: integer}, {type: string}], nullable: true, description: Youth included.}
        men_youth: {type: string, format: count, nullable: true}
        men_non_youth: {type: integer, nullable: true, x-absent: true}
        has_women: {type: boolean, nullable: true}
        has_women_youth: {type: boolean, nullable: true}
        has_men: {type: boolean, nullable: true}
        has_men_youth: {type: boolean, nullable: true}
        addressing_demands: {type: string, nullable: true, x-go-name: Demands, description: The needs that the innovation meets.}
        is_active: {type: boolean, x-go-name: Active}
    ActorInput:
      description: |-
        Overwrites the actor with this ID, else the one of this type, or adds one. Fields left unset are cleared,
        except Total.
      type: object
      properties:
        result_actors_id: {type: integer, format: id, x-go-name: ID}
        is_active: {type: boolean, x-go-name: Active, description: "False, with ID, removes the row."}
        actor_type_id: {type: integer, format: id, x-set: ActorType, x-go-name: Type, description: PRMS skips a row without one.}
        other_actor_type: {type: string, x-go-name: OtherType, description: For ActorOther.}
        sex_and_age_disaggregation: {type: boolean, x-go-name: TotalOnly, x-go-optional: false, description: The users are not split by sex and age.}
        how_many: {type: integer, nullable: true, x-go-name: Total}
        women: {type: integer, description: Youth included.}
        women_youth: {type: integer}
        men: {type: integer, description: Youth included.}
        men_youth: {type: integer}
        has_women: {type: boolean}
        has_women_youth: {type: boolean}
        has_men: {type: boolean}
        has_men_youth: {type: boolean}
        addressing_demands: {type: string, x-go-name: Demands, description: The needs that the innovation meets.}
    ActorInstitution:
      description: An institution that is named as an actor of a result.
      type: object
      properties:
        id: {type: string, format: id, x-go-name: LinkID}
        institutions_id: {type: integer, format: id, x-go-name: InstitutionID}
        institutions_name: {type: string, x-go-name: Name}
        institutions_acronym: {type: string, nullable: true, x-go-name: Acronym}
        institution_roles_id: {type: string, format: id, x-go-name: RoleID}
        institutions_type_id: {type: integer, format: id, x-go-name: TypeID}
        institutions_type_name: {type: string, x-go-name: TypeName}
    ActorInstitutionInput:
      description: Names an institution as an actor.
      type: object
      properties:
        institutions_id: {type: integer, format: id, x-go-name: InstitutionID, x-go-always: true}
    ActorInstitutionType:
      description: A type of institution that is named as an actor of a result.
      type: object
      properties:
        id: {type: string, format: id, x-go-name: LinkID}
        institutions_type_id: {type: integer, format: id, x-go-name: TypeID}
        institutions_type_name: {type: string, x-go-name: TypeName}
        institutions_roles_id: {type: string, format: id, x-go-name: RoleID}
    ActorInstitutionTypeInput:
      description: Names a type of institution as an actor.
      type: object
      properties:
        institutions_type_id: {type: integer, format: id, x-go-name: TypeID, x-go-always: true}
    ActorType:
      description: A kind of person who uses an innovation.
      type: integer
      enum: [1, 2, 3, 4, 5]
      x-enum-varnames: [ActorFarmers, ActorResearchers, ActorExtensionAgents, ActorPolicyMakers, ActorOther]
      x-enum-labels: ["Farmers, herders and fishers", Researchers, Extension agents, Policy actors, Other]
    ActorTypeInfo:
      description: Describes a kind of people who use an innovation.
      type: object
      properties:
        actor_type_id: {type: string, format: id, x-set: ActorType, x-go-name: ID}
        name: {type: string}
    AddAIProposalsRequest:
      description: Holds the proposals to add.
      type: object
      properties:
        proposals: {type: array, items: {$ref: "#/components/schemas/AIProposalInput"}, x-go-always: true, x-go-from: argument}
    AddInvestingPartnerRequest:
      description: Names an institution that is expected to invest in a package.
      type: object
      properties:
        institutions_id: {type: integer, format: id, x-go-name: InstitutionID, x-go-always: true}
        deliveries: {type: array, items: {type: integer, format: id, x-set: PartnerRole}, x-go-name: Roles}
    AddInvestingProjectRequest:
      description: Names a bilateral project.
      x-go-private: true
      type: object
      properties:
        id: {type: integer, format: id, x-go-name: ProjectID, x-go-from: argument}
    AddedPartner:
      description: The empty budget of a partner that was just added.
      x-go-private: true
      type: object
      properties:
        result_institutions_budget_id: {type: string, format: id, x-go-name: ID}
        result_institution_id: {type: string, format: id, x-go-name: PartnerLinkID}
    AddedProject:
      description: "The row that ties a project to a package, or a sign that there is none."
      x-go-private: true
      type: object
      properties:
        id: {type: integer, format: id, x-go-name: LinkID, x-absent: true}
        error: {type: boolean, x-go-name: Failed, x-absent: true}
    Affiliation:
      description: Says whether a user is CGIAR staff.
      type: string
      enum: ["Yes", "No"]
      x-enum-varnames: [AffiliationCGIAR, AffiliationOutside]
      x-enum-labels: [CGIAR, Outside]
    AffiliationInput:
      description: "Says which institution an author's affiliation is. Take it from [Contributors.Edit]."
      type: object
      properties:
        id: {type: string, format: id, x-go-name: LinkID, x-go-always: true}
        institutions_id: {type: integer, format: id, x-go-name: InstitutionID}
        is_leading_result: {type: boolean, x-go-name: Leading, x-go-always: true}
        is_active: {type: boolean, x-go-name: Active}
        delivery: {type: array, items: {$ref: "#/components/schemas/PartnerRoleInput"}, x-go-name: Roles, x-go-inline: true, x-go-always: true}
        result_kp_mqap_institution_object: {allOf: [{$ref: "#/components/schemas/MatchedAffiliation"}], x-go-name: Affiliation}
    Altmetric:
      description: Counts the attention that a publication has had.
      type: object
      properties:
        altmetric_id: {type: string, format: id, x-go-name: ID, x-absent: true}
        journal: {type: string, x-absent: true}
        score: {type: number, nullable: true, x-absent: true}
        cited_by_posts: {type: integer, nullable: true, x-go-name: Posts, x-absent: true}
        cited_by_blogs: {type: integer, nullable: true, x-go-name: Blogs, x-absent: true}
        cited_by_delicious: {type: integer, nullable: true, x-go-name: Delicious, x-absent: true}
        cited_by_facebook_pages: {type: integer, nullable: true, x-go-name: Facebook, x-absent: true}
        cited_by_forum_users: {type: integer, nullable: true, x-go-name: Forums, x-absent: true}
        cited_by_google_plus_users: {type: integer, nullable: true, x-go-name: GooglePlus, x-absent: true}
        cited_by_linkedin_users: {type: integer, nullable: true, x-go-name: LinkedIn, x-absent: true}
        cited_by_news_outlets: {type: integer, nullable: true, x-go-name: News, x-absent: true}
        cited_by_peer_review_sites: {type: integer, nullable: true, x-go-name: PeerReviewSites, x-absent: true}
        cited_by_pinterest_users: {type: integer, nullable: true, x-go-name: Pinterest, x-absent: true}
        cited_by_policies: {type: integer, nullable: true, x-go-name: Policies, x-absent: true}
        cited_by_reddit_users: {type: integer, nullable: true, x-go-name: Reddit, x-absent: true}
        cited_by_research_highlight_platforms: {type: integer, nullable: true, x-go-name: ResearchHighlights, x-absent: true}
        cited_by_stack_exchange_resources: {type: integer, nullable: true, x-go-name: StackExchange, x-absent: true}
        cited_by_twitter_users: {type: integer, nullable: true, x-go-name: Twitter, x-absent: true}
        cited_by_weibo_users: {type: integer, nullable: true, x-go-name: Weibo, x-absent: true}
        cited_by_wikipedia_pages: {type: integer, nullable: true, x-go-name: Wikipedia, x-absent: true}
        cited_by_youtube_channels: {type: integer, nullable: true, x-go-name: YouTube, x-absent: true}
        image_small: {type: string, x-go-name: SmallImageURL, x-absent: true}
        image_medium: {type: string, x-go-name: MediumImageURL, x-absent: true}
        image_large: {type: string, x-go-name: LargeImageURL, x-absent: true}
    Ambition:
      description: Is step 1 of a package's pathway.
      type: object
      properties:
        result_id: {type: string, format: id, x-go-name: PackageID}
        result: {allOf: [{$ref: "#/components/schemas/ResultRecord"}], x-go-name: Package}
        scalig_ambition: {allOf: [{$ref: "#/components/schemas/AmbitionStatement"}], x-go-name: Statement}
        geo_scope_id: {type: integer, format: id, x-set: GeoScope, nullable: true, x-go-name: GeoScope}
        regions: {type: array, items: {$ref: "#/components/schemas/PackageRegion"}}
        countries: {type: array, items: {$ref: "#/components/schemas/PackageCountry"}}
        eoiOutcomes: {type: array, items: {$ref: "#/components/schemas/PackageOutcome"}, x-go-name: Outcomes}
        innovatonUse: {allOf: [{$ref: "#/components/schemas/InnovationUsers"}], x-go-name: Users, description: The users expected by 2030.}
        institutions: {type: array, items: {$ref: "#/components/schemas/ScalingPartner"}, x-go-name: Partners}
        result_ip: {allOf: [{$ref: "#/components/schemas/PathwayAnswers"}], x-go-name: Answers}
        link_workshop_list: {type: string, x-go-name: AttendanceURL, x-absent: true, description: The list of the workshop's participants.}
        result_ip_expert_workshop_organized: {type: array, items: {$ref: "#/components/schemas/WorkshopExpert"}, x-go-name: Experts}
        coreResult: {allOf: [{$ref: "#/components/schemas/CoreInnovation"}], x-go-name: CoreInnovation, x-absent: true, description: Nil if the core innovation was deleted.}
        result_ip_result_core: {allOf: [{$ref: "#/components/schemas/InnovationAssessment"}], nullable: true, x-go-name: Core}
    AmbitionStatement:
      description: The sentence that PRMS makes of step 1. What is missing appears in angle brackets.
      type: object
      properties:
        title: {type: string}
        body: {type: string, x-go-name: Text}
    AmountStatus:
      description: Says how certain the amount of an investment is.
      type: integer
      enum: [1, 2, 3]
      x-enum-varnames: [AmountConfirmed, AmountEstimated, AmountUnknown]
      x-enum-labels: [Confirmed, Estimated, Unknown]
    AnnounceRequest:
      description: The text of an announcement.
      type: object
      properties:
        text: {type: string, x-go-name: Text, x-go-always: true, x-go-from: argument}
    Announcement:
      description: A message to every user.
      type: object
      properties:
        text: {type: string, nullable: true, x-go-name: Text}
        created_date: {type: string, format: date-time, x-go-name: CreatedAt}
        obj_notification_type: {allOf: [{$ref: "#/components/schemas/NotificationKindInfo"}], x-go-name: KindInfo}
        obj_notification_level: {allOf: [{$ref: "#/components/schemas/NotificationLevelInfo"}], x-go-name: LevelInfo}
    AnswerInput:
      description: Answers one option of the innovation development questionnaire.
      type: object
      required: [result_question_id]
      properties:
        result_question_id: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-name: OptionID, x-go-quoted: true}
        answer_boolean: {type: boolean, nullable: true, x-go-name: Selected, description: "Ignored if SubOptions is not nil: ChoiceID then decides."}
        answer_text: {type: string, x-go-name: Text, description: Replaces the stored text; empty clears it.}
        subOptions: {type: array, items: {$ref: "#/components/schemas/AnswerInput"}, x-go-name: SubOptions}
    AreaOfWork:
      description: The outputs and outcomes of one area of work.
      type: object
      properties:
        compositeCode: {type: string, x-go-name: FullCode}
        year: {type: integer, x-go-name: Year}
        tocResultsOutputs: {type: array, items: {$ref: "#/components/schemas/NodeProgress"}, x-go-name: Outputs}
        tocResultsOutcomes: {type: array, items: {$ref: "#/components/schemas/NodeProgress"}, x-go-name: Outcomes}
        metadata: {allOf: [{$ref: "#/components/schemas/NodeTotals"}], x-go-name: Totals}
    AreaProgress:
      description: The progress of one area of work.
      type: object
      allOf: [{$ref: "#/components/schemas/ProgressUnit"}]
      properties:
        parentId: {type: integer, format: id, x-go-name: ProgramID}
        progress: {type: number, x-go-name: Percent, description: "The mean progress of the area's indicators, not Achieved over Target."}
        progressDetails: {allOf: [{$ref: "#/components/schemas/ProgressTotals"}], x-go-name: Totals}
        resultsCount: {allOf: [{$ref: "#/components/schemas/AreaResultCounts"}], x-go-name: Results}
    AreaResultCounts:
      description: How many results report an amount in an area of work but do not count yet.
      type: object
      properties:
        editing: {type: integer, x-go-name: Editing}
        submitted: {type: integer, x-go-name: Submitted}
    AssessedCore:
      description: Names the core innovation of an assessment.
      type: object
      properties:
        core_result_code: {type: string, format: id, x-go-name: Code}
        core_title: {type: string, x-go-name: Title}
        core_result_current_phase: {type: string, format: id, x-go-name: PhaseID}
    Assessment:
      description: Is step 3 of a package's pathway.
      type: object
      properties:
        result_ip_result_core: {allOf: [{$ref: "#/components/schemas/InnovationAssessment"}], x-go-name: Core}
        result_ip_result_complementary: {type: array, items: {$ref: "#/components/schemas/InnovationAssessment"}, x-go-name: Complementary}
        innovatonUse: {allOf: [{$ref: "#/components/schemas/CurrentUsers"}], x-go-name: Users}
        result_innovation_package: {allOf: [{$ref: "#/components/schemas/PathwayAnswers"}], x-go-name: Answers}
        result_ip_expert_workshop_organized: {type: array, items: {$ref: "#/components/schemas/WorkshopExpert"}, x-go-name: Experts}
        result_core_innovation: {allOf: [{$ref: "#/components/schemas/AssessedCore"}], x-go-name: CoreInnovation}
    Author:
      description: An author of a publication.
      type: object
      properties:
        name: {type: string}
        orcid: {type: string, nullable: true, x-go-name: ORCID, x-go-optional: false}
    AuthorAffiliation:
      description: "An author's organization, with the institution that it probably is."
      type: object
      properties:
        source_name: {type: string, x-go-name: Name}
        possible_matched_institution_id: {type: integer, format: id, nullable: true, x-go-name: InstitutionID, x-absent: true, x-go-optional: false}
        confidence_percentage: {type: number, nullable: true, x-go-name: Confidence, x-absent: true, description: From 0 to 100.}
    BackstoppingAnswer:
      description: Says whether a package needs active backstopping.
      type: object
      properties:
        active_backstopping_id: {type: string, format: id, x-go-name: ID}
        name: {type: string}
    BilateralActor:
      description: |-
        Describes the people of one kind who use an innovation, or are expected to.

        An innovation development has the Has fields; other results have the counts.
      type: object
      properties:
        actor_type_name: {type: string, nullable: true, x-go-name: TypeName}
        other_actor_type: {type: string, nullable: true, x-go-name: OtherType, x-absent: true}
        sex_and_age_disaggregation: {type: boolean, nullable: true, x-go-name: TotalOnly, x-go-optional: false, description: The users are not split by sex and age.}
        addressing_demands: {type: string, nullable: true, x-go-name: Demands}
        how_many: {type: integer, nullable: true, x-go-name: Total, x-absent: true}
        women: {type: integer, nullable: true, x-absent: true}
        women_youth: {type: integer, nullable: true, x-absent: true}
        men: {type: integer, nullable: true, x-absent: true}
        men_youth: {type: integer, nullable: true, x-absent: true}
        has_women: {type: boolean, nullable: true, x-absent: true}
        has_women_youth: {type: boolean, nullable: true, x-absent: true}
        has_men: {type: boolean, nullable: true, x-absent: true}
        has_men_youth: {type: boolean, nullable: true, x-absent: true}
    BilateralActorInput:
      description: Counts the people of one kind who use an innovation.
      type: object
      properties:
        result_actors_id: {type: integer, format: id, x-go-name: ID, x-go-hidden: true}
        actor_type_id: {type: integer, format: id, x-set: ActorType, x-go-name: Type}
        actor_type_name: {type: string, x-go-name: TypeName, x-go-hidden: true, description: An actor with only a name is dropped.}
        other_actor_type: {type: string, x-go-name: OtherType, description: Needed for ActorOther.}
        sex_and_age_disaggregation: {type: boolean, x-go-name: TotalOnly, x-go-optional: false, description: The users are not split by sex and age.}
        how_many: {type: integer, x-go-name: Total}
        women: {type: integer}
        women_youth: {type: integer}
        men: {type: integer}
        men_youth: {type: integer}
    BilateralAnswer:
      description: The answer to a question.
      type: object
      properties:
        text: {type: string, x-absent: true, description: "The chosen options joined by \" | \", or what the reporter wrote."}
        boolean: {type: boolean, nullable: true, x-go-name: Selected, x-absent: true}
        selections: {type: array, items: {type: string}, x-absent: true, description: The chosen megatrends.}
    BilateralAreaInput:
      description: Names a subnational area. One field is enough.
      type: object
      properties:
        id: {type: integer, format: id}
        name: {type: string}
    BilateralAreaLink:
      description: Ties a subnational area to a result's country.
      type: object
      properties:
        clarisa_subnational_scope_code: {type: string, x-go-name: AreaCode}
        geo_scope_role_id: {type: integer, format: id, nullable: true, x-go-name: ScopeRoleID}
        clarisa_subnational_scope_object: {allOf: [{$ref: "#/components/schemas/SubnationalArea"}], x-go-name: Area}
    BilateralCapacitySharing:
      description: Summarizes a training.
      type: object
      properties:
        female_using: {type: integer, nullable: true, x-go-name: Women}
        male_using: {type: integer, nullable: true, x-go-name: Men}
        non_binary_using: {type: integer, nullable: true, x-go-name: NonBinary}
        has_unkown_using: {type: integer, nullable: true, x-go-name: GenderUnknown}
        training_length: {allOf: [{$ref: "#/components/schemas/BilateralTrainingLength"}], nullable: true, x-go-name: Length}
        delivery_method: {allOf: [{$ref: "#/components/schemas/BilateralDeliveryMethod"}], nullable: true, x-go-name: DeliveryMethod}
        is_attending_for_organization: {type: boolean, nullable: true, x-go-name: ForOrganization}
        on_behalf_organizations: {type: array, items: {$ref: "#/components/schemas/BilateralOrganization"}, x-go-name: Organizations}
    BilateralCenter:
      description: A CGIAR center.
      type: object
      properties:
        code: {type: string}
        institutionId: {type: integer, format: id, x-go-name: InstitutionID}
        financial_code: {type: string}
        clarisa_institution: {allOf: [{$ref: "#/components/schemas/Organization"}], x-go-name: Institution}
    BilateralCenterLink:
      description: Ties a CGIAR center to a result.
      type: object
      properties:
        id: {type: integer, format: id}
        result_id: {type: string, format: id}
        center_id: {type: string, x-go-name: CenterCode}
        is_primary: {type: boolean, nullable: true, x-go-name: Primary, x-go-optional: false}
        is_leading_result: {type: boolean, nullable: true, x-go-name: Leading, x-go-optional: false}
        from_cgspace: {type: boolean, x-go-name: FromRepository}
        is_active: {type: boolean, x-go-name: Active}
        clarisa_center_object: {allOf: [{$ref: "#/components/schemas/BilateralCenter"}], x-go-name: Center}
    BilateralComplementaryInnovation:
      description: An innovation that complements a package's core.
      type: object
      properties:
        result_id: {type: string, format: id, x-go-name: ID}
        result_code: {type: string, format: id, x-go-name: Code}
        title: {type: string}
        description: {type: string, nullable: true}
        result_type_name: {type: string, x-go-name: TypeName}
        version_id: {type: string, format: id, x-go-name: PhaseID}
        official_code: {type: string, nullable: true, x-go-name: OwnerCode}
    BilateralCoreInnovation:
      description: The innovation that a package is built around.
      type: object
      allOf: [{$ref: "#/components/schemas/CoreInnovation"}]
      properties:
        year: {type: integer, description: The package's reporting year.}
    BilateralCountryInput:
      description: Names a country. One field is enough.
      type: object
      properties:
        id: {type: integer, format: id, description: The UN M49 code.}
        name: {type: string}
        iso_alpha_2: {type: string, x-go-name: ISO2}
        iso_alpha_3: {type: string, x-go-name: ISO3}
    BilateralCountryLink:
      description: Ties a country to a result.
      type: object
      properties:
        country_id: {type: integer, format: id}
        geo_scope_role_id: {type: integer, format: id, nullable: true, x-go-name: ScopeRoleID, description: "1 in the main scope and 2 in the extra one; zero if it came through Create."}
        country_object: {allOf: [{$ref: "#/components/schemas/Country"}], x-go-name: Country}
        result_countries_subnational_array: {type: array, items: {$ref: "#/components/schemas/BilateralAreaLink"}, x-go-name: Areas}
    BilateralDeliveryMethod:
      description: Describes how a training was given.
      type: object
      properties:
        name: {type: string}
        description: {type: string, nullable: true}
    BilateralDevelopmentPayload:
      description: Holds the details of an innovation development.
      x-go-private: true
      type: object
      properties:
        innovation_typology: {allOf: [{$ref: "#/components/schemas/BilateralTypologyPayload"}], x-go-name: Typology}
        innovation_developers: {type: string, x-go-name: Developers, x-go-always: true}
        innovation_readiness_level: {allOf: [{$ref: "#/components/schemas/BilateralLevelPayload"}], x-go-name: Readiness}
    BilateralDocument:
      description: A link to a document.
      type: object
      properties:
        link: {type: string, x-go-name: URL}
    BilateralEntry:
      description: One result of a batch.
      x-go-private: true
      type: object
      properties:
        type: {type: string, x-go-always: true, description: "Required, but never interpreted."}
        data: {$ref: "#/components/schemas/BilateralPayload"}
    BilateralEnvelope:
      description: "Wraps what is to be created. PRMS takes results, else result, else data."
      x-go-private: true
      type: object
      properties:
        results: {type: array, items: {$ref: "#/components/schemas/BilateralEntry"}, x-go-hidden: true}
        result: {$ref: "#/components/schemas/BilateralEntry"}
        type: {type: string, x-go-hidden: true, description: Never interpreted.}
        data: {allOf: [{$ref: "#/components/schemas/BilateralPayload"}], x-go-hidden: true}
        idempotencyKey: {type: string, x-go-hidden: true, description: Has no effect.}
        tenant: {type: string, x-go-hidden: true}
        op: {type: string, x-go-hidden: true}
        received_at: {type: string, x-go-hidden: true}
    BilateralEvidence:
      description: A link or an uploaded file that supports a result.
      type: object
      properties:
        id: {type: string, format: id}
        result_id: {type: string, format: id}
        link: {type: string, x-go-name: URL}
        description: {type: string, nullable: true}
        evidence_type_id: {type: string, format: id, x-go-name: KindID}
        is_active: {type: integer, format: flag, x-go-name: Active}
        is_supplementary: {type: boolean, nullable: true, x-go-name: Supplementary, x-go-optional: false}
        is_sharepoint: {type: integer, format: flag, x-go-name: Uploaded}
        gender_related: {type: boolean, nullable: true, x-go-name: Gender, x-go-optional: false}
        youth_related: {type: boolean, nullable: true, x-go-name: Climate, x-go-optional: false}
        nutrition_related: {type: boolean, nullable: true, x-go-name: Nutrition, x-go-optional: false}
        environmental_biodiversity_related: {type: boolean, nullable: true, x-go-name: Environment, x-go-optional: false}
        poverty_related: {type: boolean, nullable: true, x-go-name: Poverty, x-go-optional: false}
        innovation_readiness_related: {type: boolean, nullable: true, x-go-name: InnovationReadiness, x-go-optional: false}
        innovation_use_related: {type: boolean, nullable: true, x-go-name: InnovationUse, x-go-optional: false}
        policy_change_related: {type: boolean, nullable: true, x-go-name: PolicyChange, x-go-optional: false}
        capacity_sharing_related: {type: boolean, nullable: true, x-go-name: CapacitySharing, x-go-optional: false}
        other_output_related: {type: boolean, nullable: true, x-go-name: OtherOutput, x-go-optional: false}
        other_outcome_related: {type: boolean, nullable: true, x-go-name: OtherOutcome, x-go-optional: false}
        knowledge_product_metadata_related: {type: boolean, nullable: true, x-go-name: ProductMetadata, x-go-optional: false}
        evidenceSharepointArray: {type: array, items: {$ref: "#/components/schemas/BilateralFile"}, x-go-name: Files, description: "Of an upload, replaced ones included."}
    BilateralEvidenceInput:
      description: A link that supports a result.
      type: object
      required: [link, description]
      properties:
        link: {type: string, x-go-name: URL}
        description: {type: string}
    BilateralEvidenceLevel:
      description: What evidence shows of one innovation.
      type: object
      properties:
        result_code: {type: integer, format: id, x-go-name: Code}
        result_title: {type: string, x-go-name: Title}
        innovation_readiness_level_evidence_based: {allOf: [{$ref: "#/components/schemas/ReadinessInfo"}], nullable: true, x-go-name: Readiness}
        readinees_evidence_link: {type: string, nullable: true, x-go-name: ReadinessURL}
        readiness_details_of_evidence: {type: string, nullable: true, x-go-name: ReadinessDetails}
        innovation_use_level_evidence_based: {allOf: [{$ref: "#/components/schemas/UseLevelInfo"}], nullable: true, x-go-name: Use}
        use_evidence_link: {type: string, nullable: true, x-go-name: UseURL}
        use_details_of_evidence: {type: string, nullable: true, x-go-name: UseDetails}
    BilateralEvidenceLevels:
      description: Holds what evidence shows of each innovation.
      type: object
      properties:
        core_innovation: {allOf: [{$ref: "#/components/schemas/BilateralEvidenceLevel"}], x-go-name: Core}
        complementary_innovations: {type: array, items: {$ref: "#/components/schemas/BilateralEvidenceLevel"}, x-go-name: Complementary}
    BilateralExpert:
      description: Took part in a package's workshop.
      type: object
      properties:
        first_name: {type: string}
        last_name: {type: string}
        email: {type: string, nullable: true}
        workshop_role: {type: string, nullable: true, x-go-name: Role}
    BilateralFile:
      description: A file that was uploaded as evidence.
      type: object
      properties:
        id: {type: string, format: id}
        evidence_id: {type: string, format: id}
        document_id: {type: string, nullable: true, x-go-name: DocumentID}
        file_name: {type: string, nullable: true, x-go-name: Name}
        folder_path: {type: string, nullable: true, x-go-name: Folder}
        is_public_file: {type: integer, format: flag, nullable: true, x-go-name: Public, x-go-optional: false}
        is_active: {type: boolean, x-go-name: Active}
    BilateralGeographyInput:
      description: |-
        Says where a result applies.

        PRMS drops the places that it does not know. If it knows none of a list, the create fails and leaves its
        result behind.
      type: object
      properties:
        scope_code: {type: integer, format: id, x-set: GeoScope, x-go-name: GeoScope}
        scope_label: {type: string, x-go-hidden: true}
        regions: {type: array, items: {$ref: "#/components/schemas/BilateralRegionInput"}, description: "Needed for GeoRegional, and ignored for GeoNational."}
        countries: {type: array, items: {$ref: "#/components/schemas/BilateralCountryInput"}, description: Needed for GeoNational and GeoSubnational.}
        subnational_areas: {type: array, items: {$ref: "#/components/schemas/BilateralAreaInput"}, x-go-name: Areas, description: Only for GeoSubnational. PRMS files every area under every country.}
    BilateralImpactScore:
      description: A result's score in one impact area.
      type: object
      properties:
        tag_title: {type: string, nullable: true, x-go-name: TagName}
        impact_area_names: {type: array, items: {type: string}, x-go-name: Components, description: Only where the area is a principal objective.}
    BilateralImpactScores:
      description: Says how far a result targets each impact area.
      type: object
      properties:
        gender: {$ref: "#/components/schemas/BilateralImpactScore"}
        climate_change: {allOf: [{$ref: "#/components/schemas/BilateralImpactScore"}], x-go-name: Climate}
        nutrition: {$ref: "#/components/schemas/BilateralImpactScore"}
        environmental_biodiversity: {allOf: [{$ref: "#/components/schemas/BilateralImpactScore"}], x-go-name: Environment}
        poverty: {$ref: "#/components/schemas/BilateralImpactScore"}
    BilateralImplementerPayload:
      description: Names an organization that implements a policy.
      x-go-private: true
      type: object
      properties:
        institutions_id: {type: integer, format: id, x-go-name: ID}
        institutions_acronym: {type: string, x-go-name: Acronym}
        institutions_name: {type: string, x-go-name: Name}
    BilateralInnovationDevelopment:
      description: Summarizes an innovation development. It holds only the questionnaire until the details are first saved.
      type: object
      properties:
        short_name: {type: string, nullable: true, x-go-name: ShortTitle, x-absent: true}
        characterization: {allOf: [{$ref: "#/components/schemas/InnovationCharacterInfo"}], nullable: true, x-absent: true}
        typology: {allOf: [{$ref: "#/components/schemas/InnovationNatureInfo"}], nullable: true, x-go-name: Nature, x-absent: true, description: "Nil after Create, which does not store it."}
        innovation_readiness_level: {allOf: [{$ref: "#/components/schemas/ReadinessInfo"}], nullable: true, x-go-name: Readiness, x-absent: true, description: "Nil after Create, which does not store it."}
        evidences_justification: {type: string, nullable: true, x-go-name: ReadinessJustification, x-absent: true}
        innovation_developers: {type: string, nullable: true, x-go-name: Developers, x-absent: true}
        innovation_collaborators: {type: string, nullable: true, x-go-name: Collaborators, x-absent: true}
        innovation_user_to_be_determined: {type: boolean, nullable: true, x-go-name: UsersUndecided, x-absent: true, x-go-optional: false}
        anticipated_user_demand: {allOf: [{$ref: "#/components/schemas/BilateralUserDemand"}], nullable: true, x-go-name: UserDemand, x-absent: true}
        evidence_of_user_need_user_demand: {type: array, items: {$ref: "#/components/schemas/BilateralDocument"}, x-go-name: DemandEvidence, x-absent: true}
        reference_materials: {type: array, items: {$ref: "#/components/schemas/BilateralDocument"}, x-go-name: Materials, x-absent: true}
        has_scaling_studies: {type: boolean, nullable: true, x-absent: true, x-go-optional: false}
        scaling_study_urls: {type: array, items: {type: string}, x-go-name: ScalingStudyURLs, x-absent: true}
        initiative_budget: {type: array, items: {$ref: "#/components/schemas/BilateralProgramInvestment"}, x-go-name: ProgramInvestments, x-absent: true}
        bilateral_project_budget: {type: array, items: {$ref: "#/components/schemas/BilateralProjectInvestment"}, x-go-name: ProjectInvestments, x-absent: true}
        partner_budget: {type: array, items: {$ref: "#/components/schemas/BilateralPartnerInvestment"}, x-go-name: PartnerInvestments, x-absent: true}
        innovation_development_questionnaire: {allOf: [{$ref: "#/components/schemas/BilateralQuestionnaire"}], x-go-name: Questionnaire}
    BilateralInnovationUse:
      description: Summarizes an innovation use.
      type: object
      allOf: [{$ref: "#/components/schemas/BilateralInvestments"}]
      properties:
        innovation_use_level: {allOf: [{$ref: "#/components/schemas/UseLevelInfo"}], nullable: true, x-go-name: Level}
        readiness_level_explanation: {type: string, nullable: true, x-go-name: LevelExplanation}
        innov_use_to_be_determined: {type: boolean, x-go-name: UsersUndecided}
        current_section: {allOf: [{$ref: "#/components/schemas/BilateralUsers"}], nullable: true, x-go-name: Current, description: Nil while undecided.}
        current_core_innovation_use_supported_by_evidence: {allOf: [{$ref: "#/components/schemas/BilateralUserTotals"}], nullable: true, x-go-name: CurrentTotals, description: Only while undecided.}
        innov_use_2030_to_be_determined: {type: boolean, x-go-name: By2030Undecided}
        innovation_use_2030_section: {allOf: [{$ref: "#/components/schemas/BilateralUsers"}], nullable: true, x-go-name: By2030, description: Nil while undecided.}
        has_innovation_link: {type: boolean}
        linked_results: {type: array, items: {$ref: "#/components/schemas/BilateralLinkedResult"}}
        has_scaling_studies: {type: boolean}
        scaling_study_urls: {type: array, items: {type: string}, x-go-name: ScalingStudyURLs}
    BilateralInstitutionInput:
      description: |-
        Names a center, partner or other organization. One field is enough.

        Prefer the ID: an acronym or name is searched for as part of any institution's acronym or name, and the first
        hit wins.
      type: object
      properties:
        institution_id: {type: integer, format: id, x-go-name: ID, description: "The institution's id in CLARISA, CGIAR's catalog."}
        acronym: {type: string}
        name: {type: string}
        usd_budget: {type: number, x-go-hidden: true, description: Has no effect.}
        is_determined: {type: boolean, x-go-hidden: true, description: Has no effect.}
    BilateralInvestingProject:
      description: A project that invests.
      type: object
      properties:
        id: {type: integer, format: id}
        short_name: {type: string}
        full_name: {type: string}
    BilateralInvestments:
      description: "Lists what was invested in an innovation, in US dollars."
      type: object
      properties:
        initiative_budget: {type: array, items: {$ref: "#/components/schemas/BilateralProgramInvestment"}, x-go-name: ProgramInvestments}
        bilateral_project_budget: {type: array, items: {$ref: "#/components/schemas/BilateralProjectInvestment"}, x-go-name: ProjectInvestments}
        partner_budget: {type: array, items: {$ref: "#/components/schemas/BilateralPartnerInvestment"}, x-go-name: PartnerInvestments}
    BilateralKnowledgeProduct:
      description: Summarizes a knowledge product.
      type: object
      properties:
        handle: {type: string, description: Such as 10568/12345.}
    BilateralLead:
      description: The center or partner that leads a result.
      type: object
      properties:
        lead_kind: {type: string, x-go-name: Kind, description: "\"center\" or \"partner\"."}
        id: {type: integer, format: id, x-go-name: InstitutionID}
        code: {type: string, nullable: true, x-go-name: CenterCode}
        name: {type: string}
        acronym: {type: string}
    BilateralLevelPayload:
      description: Names a step of the readiness scale or the use scale.
      x-go-private: true
      type: object
      properties:
        level: {type: integer}
        name: {type: string}
    BilateralLevels:
      description: Places an innovation on both scales.
      type: object
      properties:
        innovation_readiness_level: {allOf: [{$ref: "#/components/schemas/ReadinessInfo"}], nullable: true, x-go-name: Readiness}
        innovation_use_level: {allOf: [{$ref: "#/components/schemas/UseLevelInfo"}], nullable: true, x-go-name: Use}
    BilateralLinkedResult:
      description: A result that an innovation use links to. Only its ID is left once it is deleted.
      type: object
      properties:
        result_id: {type: string, format: id, x-go-name: ID}
        title: {type: string, nullable: true}
        result_type_id: {type: integer, format: id, x-set: ResultType, nullable: true, x-go-name: Type}
        result_type_name: {type: string, nullable: true, x-go-name: TypeName}
    BilateralMeasure:
      description: Is any other quantity of an innovation's use.
      type: object
      properties:
        unit_of_measure: {type: string, nullable: true, x-go-name: Unit}
        quantity: {type: number, nullable: true}
        addressing_demands: {type: string, nullable: true, x-go-name: Demands}
    BilateralMeasureInput:
      description: Is any other quantity of an innovation's use.
      type: object
      properties:
        unit_of_measure: {type: string, x-go-name: Unit, x-go-always: true}
        quantity: {type: number}
    BilateralMetadataPayload:
      description: "The sender's metadata of a publication. PRMS checks it, and keeps none of it."
      x-go-private: true
      type: object
      required: [source, accessibility, is_isi, is_peer_reviewed, issue_year]
      properties:
        source: {type: string}
        accessibility: {type: boolean}
        is_isi: {type: boolean, x-go-name: ISI}
        is_peer_reviewed: {type: boolean, x-go-name: PeerReviewed}
        issue_year: {type: integer}
    BilateralOrganization:
      description: An organization that a summary names.
      type: object
      properties:
        id: {type: integer, format: id, nullable: true}
        name: {type: string, nullable: true}
        acronym: {type: string, nullable: true}
        institution_type_name: {type: string, nullable: true, x-go-name: TypeName}
    BilateralOrganizationInput:
      description: Counts the organizations of one type that use an innovation.
      type: object
      properties:
        institution_types_id: {type: integer, format: id, x-go-name: TypeID, description: The code of an institution type.}
        institution_types_name: {type: string, x-go-name: TypeName, x-go-hidden: true, description: An organization with only a name is dropped.}
        other_institution: {type: string, x-go-name: OtherType, description: "Needed for type 78, \"Other\"."}
        how_many: {type: integer, x-go-name: Total}
    BilateralPackage:
      description: Summarizes the four steps of an innovation package. A step that PRMS cannot read is nil.
      type: object
      properties:
        step_one: {allOf: [{$ref: "#/components/schemas/BilateralPackageAmbition"}], nullable: true, x-go-name: Ambition}
        step_two: {type: array, items: {$ref: "#/components/schemas/BilateralComplementaryInnovation"}, nullable: true, x-go-name: Complementary}
        step_three: {allOf: [{$ref: "#/components/schemas/BilateralPackageAssessment"}], nullable: true, x-go-name: Assessment}
        step_four: {allOf: [{$ref: "#/components/schemas/BilateralPackageInvestment"}], nullable: true, x-go-name: Investment}
    BilateralPackageAmbition:
      description: What a package aims for.
      type: object
      properties:
        result_id: {type: integer, format: id}
        coreResult: {allOf: [{$ref: "#/components/schemas/BilateralCoreInnovation"}], x-go-name: Core}
        specify_aspired_outcomes_impact: {type: array, items: {$ref: "#/components/schemas/PackageOutcome"}, x-go-name: Outcomes}
        target_innovation_use: {allOf: [{$ref: "#/components/schemas/BilateralUsers"}], x-go-name: TargetUsers}
        scalig_ambition: {allOf: [{$ref: "#/components/schemas/AmbitionStatement"}], x-go-name: Statement}
        result_ip_expert_workshop_organized: {type: array, items: {$ref: "#/components/schemas/BilateralExpert"}, x-go-name: Experts}
    BilateralPackageAssessment:
      description: "Says how ready a package's innovations are, and how much they are used."
      type: object
      properties:
        result_core_innovation: {allOf: [{$ref: "#/components/schemas/AssessedCore"}], x-go-name: Core}
        result_innovation_package: {allOf: [{$ref: "#/components/schemas/BilateralWorkshopState"}], x-go-name: WorkshopState}
        expert_workshop: {allOf: [{$ref: "#/components/schemas/BilateralWorkshop"}], nullable: true, x-go-name: Workshop, description: Nil unless one was held.}
        evidence_based_assessment: {allOf: [{$ref: "#/components/schemas/BilateralEvidenceLevels"}], x-go-name: FromEvidence}
        target_innovation_use: {allOf: [{$ref: "#/components/schemas/BilateralUsers"}], x-go-name: CurrentUsers}
    BilateralPackageInvestment:
      description: What goes into scaling a package.
      type: object
      allOf: [{$ref: "#/components/schemas/BilateralInvestments"}]
      properties:
        ipsr_materials: {type: array, items: {$ref: "#/components/schemas/BilateralDocument"}, x-go-name: Materials}
        has_scaling_studies: {type: boolean}
        scaling_studies_urls: {type: array, items: {type: string}, x-go-name: ScalingStudyURLs}
    BilateralPage:
      description: One page of results.
      type: object
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/BilateralResult"}}
        meta: {$ref: "#/components/schemas/PageMeta"}
    BilateralPartner:
      description: An institution that contributed to a result.
      type: object
      properties:
        institutions_id: {type: integer, format: id, x-go-name: InstitutionID}
        name: {type: string}
        acronym: {type: string, nullable: true}
        institution_type_name: {type: string, nullable: true, x-go-name: TypeName}
        is_leading_result: {type: boolean, x-go-name: Leading}
        is_predicted: {type: boolean, x-go-name: Predicted, description: Whether it was matched from a publication's affiliations.}
    BilateralPartnerInvestment:
      description: A partner's investment.
      type: object
      properties:
        institutions_id: {type: integer, format: id, nullable: true, x-go-name: InstitutionID}
        institution: {allOf: [{$ref: "#/components/schemas/BilateralOrganization"}], nullable: true}
        kind_cash: {type: number, nullable: true, x-go-name: Amount}
        is_determined: {type: boolean, nullable: true, x-go-name: Undecided}
        in_cash: {type: number, nullable: true}
        in_kind: {type: number, nullable: true}
    BilateralPayload:
      description: A result as an outside system reports it.
      x-go-private: true
      type: object
      required: [result_type_id, result_level_id, created_date, created_by, submitted_by, lead_center, toc_mapping, contributing_bilateral_projects]
      properties:
        result_type_id: {type: integer, format: id, x-set: ResultType, x-go-name: Type}
        result_level_id: {type: integer, format: id, x-set: ResultLevel, x-go-name: Level}
        created_date: {type: string, x-go-name: CreatedAt}
        created_by: {$ref: "#/components/schemas/BilateralPerson"}
        submitted_by: {$ref: "#/components/schemas/BilateralSubmitterPayload"}
        lead_center: {$ref: "#/components/schemas/BilateralInstitutionInput"}
        title: {type: string}
        description: {type: string}
        toc_mapping: {allOf: [{$ref: "#/components/schemas/BilateralToCInput"}], x-go-name: ToC}
        contributing_programs: {type: array, items: {$ref: "#/components/schemas/BilateralToCInput"}, x-go-name: Programs}
        geo_focus: {allOf: [{$ref: "#/components/schemas/BilateralGeographyInput"}], x-go-name: Geography}
        contributing_center: {type: array, items: {$ref: "#/components/schemas/BilateralInstitutionInput"}, x-go-name: Centers}
        contributing_partners: {type: array, items: {$ref: "#/components/schemas/BilateralInstitutionInput"}, x-go-name: Partners}
        evidence: {type: array, items: {$ref: "#/components/schemas/BilateralEvidenceInput"}}
        contributing_bilateral_projects: {type: array, items: {$ref: "#/components/schemas/BilateralProjectInput"}, x-go-name: Projects}
        knowledge_product: {$ref: "#/components/schemas/BilateralPublicationPayload"}
        capacity_sharing: {$ref: "#/components/schemas/BilateralTrainingPayload"}
        innovation_development: {$ref: "#/components/schemas/BilateralDevelopmentPayload"}
        innovation_use: {$ref: "#/components/schemas/BilateralUsePayload"}
        policy_change: {$ref: "#/components/schemas/BilateralPolicyPayload"}
    BilateralPerson:
      description: Names someone at the reporting center. PRMS makes an account for an address that it does not know.
      type: object
      required: [email, name]
      properties:
        email: {type: string}
        name: {type: string}
    BilateralPhase:
      description: The reporting round that a result is in.
      type: object
      properties:
        id: {type: string, format: id}
        phase_year: {type: integer, nullable: true, x-go-name: Year, x-go-optional: false}
        phase_name: {type: string, x-go-name: Name}
    BilateralPolicyAnswer:
      description: An option that was chosen in the policy change questionnaire.
      type: object
      properties:
        parent_question: {type: string, x-go-name: Question}
        option_text: {type: string, x-go-name: Option}
    BilateralPolicyChange:
      description: Summarizes a policy change.
      type: object
      properties:
        policy_type: {allOf: [{$ref: "#/components/schemas/PolicyTypeInfo"}], nullable: true, x-go-name: Type}
        policy_stage: {allOf: [{$ref: "#/components/schemas/PolicyStageInfo"}], nullable: true, x-go-name: Stage}
        amount: {type: number, nullable: true}
        amount_status_label: {type: string, nullable: true, x-go-name: AmountStatusName, description: "Confirmed, Estimated or Unknown."}
        linked_innovation_dev: {type: boolean, nullable: true, x-go-name: LinksInnovationDevelopment, x-go-optional: false}
        linked_innovation_use: {type: boolean, nullable: true, x-go-name: LinksInnovationUse, x-go-optional: false}
        result_related_to: {type: array, items: {$ref: "#/components/schemas/BilateralPolicyAnswer"}, x-go-name: RelatedTo}
        policy_implementing_organizations: {type: array, items: {$ref: "#/components/schemas/BilateralOrganization"}, x-go-name: Organizations}
    BilateralPolicyPayload:
      description: Holds the details of a policy change.
      x-go-private: true
      type: object
      properties:
        policy_type: {allOf: [{$ref: "#/components/schemas/BilateralPolicyTypePayload"}], x-go-name: Type}
        policy_stage: {allOf: [{$ref: "#/components/schemas/BilateralTermPayload"}], x-go-name: Stage, description: Ids 1 to 3 stand for 6 to 8.}
        implementing_organization: {type: array, items: {$ref: "#/components/schemas/BilateralImplementerPayload"}, x-go-name: Organizations}
    BilateralPolicyTypePayload:
      description: Names a type of policy. Only type 1 keeps an amount.
      x-go-private: true
      type: object
      properties:
        id: {type: integer, format: id}
        name: {type: string}
        status_amount: {allOf: [{$ref: "#/components/schemas/BilateralTermPayload"}], x-go-name: AmountStatus}
        amount: {type: number}
    BilateralProgramInvestment:
      description: A program's investment.
      type: object
      properties:
        initiative: {allOf: [{$ref: "#/components/schemas/ProgramRef"}], nullable: true, x-go-name: Program}
        kind_cash: {type: number, nullable: true, x-go-name: Amount}
        is_determined: {type: boolean, nullable: true, x-go-name: Undecided}
        current_year: {type: number, nullable: true}
        next_year: {type: number, nullable: true}
    BilateralProgramToC:
      description: A result's place in one program's Theory of Change.
      type: object
      properties:
        official_code: {type: string, x-go-name: ProgramCode}
        name: {type: string, x-go-name: ProgramName}
        initiative_role: {type: string, x-go-name: PartName}
        toc_mappings: {type: array, items: {$ref: "#/components/schemas/BilateralToCMapping"}, x-go-name: Mappings}
    BilateralProject:
      description: A project that funded a result.
      type: object
      properties:
        short_name: {type: string}
        organization_code: {type: string, nullable: true, x-go-name: OrganizationAcronym}
    BilateralProjectInput:
      description: Names a bilateral project that funded a result.
      type: object
      required: [grant_title]
      properties:
        grant_title: {type: string, x-go-name: Name, description: The project's whole short name or full name.}
        is_lead: {type: boolean, x-go-name: Leading, x-go-optional: false, description: A lone project always leads.}
        usd_budget: {type: number, x-go-name: Budget, description: In US dollars. Kept only for innovation development and innovation use.}
        is_determined: {type: boolean, x-go-name: BudgetUndecided, description: True discards Budget.}
    BilateralProjectInvestment:
      description: A project's investment.
      type: object
      properties:
        project: {allOf: [{$ref: "#/components/schemas/BilateralInvestingProject"}], nullable: true}
        kind_cash: {type: number, nullable: true, x-go-name: Amount}
        is_determined: {type: boolean, nullable: true, x-go-name: Undecided}
        in_cash: {type: number, nullable: true}
        in_kind: {type: number, nullable: true}
    BilateralPublicationPayload:
      description: Names a publication in CGSpace.
      x-go-private: true
      type: object
      required: [handle]
      properties:
        handle: {type: string}
        knowledge_product_type: {type: string, x-go-hidden: true}
        metadataCG: {allOf: [{$ref: "#/components/schemas/BilateralMetadataPayload"}], x-go-name: Metadata, x-go-hidden: true}
        licence: {type: string, x-go-name: License, x-go-hidden: true}
    BilateralQuestion:
      description: A question and its answer.
      type: object
      properties:
        question_id: {type: integer, format: id, x-go-name: ID}
        question: {type: string, x-go-name: Text}
        answer: {allOf: [{$ref: "#/components/schemas/BilateralAnswer"}], nullable: true}
        selected_sub_options: {type: array, items: {$ref: "#/components/schemas/BilateralQuestion"}, x-go-name: Options, x-absent: true, description: What was chosen under the answer.}
    BilateralQuestionnaire:
      description: Holds the answered questions of an innovation development.
      type: object
      properties:
        responsible_innovation_and_scaling: {type: array, items: {$ref: "#/components/schemas/BilateralQuestion"}, x-go-name: ResponsibleScaling}
        intellectual_property_rights: {type: array, items: {$ref: "#/components/schemas/BilateralQuestion"}, x-go-name: IntellectualProperty}
        innovation_team_diversity: {type: array, items: {$ref: "#/components/schemas/BilateralQuestion"}, x-go-name: TeamDiversity}
        megatrends: {type: array, items: {$ref: "#/components/schemas/BilateralQuestion"}}
    BilateralRegion:
      description: A UN region.
      type: object
      properties:
        um49Code: {type: integer, format: id, x-go-name: ID}
        name: {type: string}
        parent_regions_code: {type: integer, format: id, nullable: true, x-go-name: ParentID}
    BilateralRegionInput:
      description: Names a region. One field is enough.
      type: object
      properties:
        um49code: {type: integer, format: id, x-go-name: ID, description: The UN M49 code.}
        name: {type: string}
    BilateralRegionLink:
      description: Ties a region to a result.
      type: object
      properties:
        region_id: {type: integer, format: id}
        geo_scope_role_id: {type: integer, format: id, nullable: true, x-go-name: ScopeRoleID, description: "1 in the main scope and 2 in the extra one; zero if it came through Create."}
        region_object: {allOf: [{$ref: "#/components/schemas/BilateralRegion"}], x-go-name: Region}
    BilateralResult:
      description: |-
        A result as outside systems see it, whether or not a bilateral project funded it.

        At most one of the summaries, from PolicyChange to Package, is set: the one for its Type.
      type: object
      properties:
        id: {type: string, format: id}
        result_code: {type: string, format: id, x-go-name: Code, description: The same in every phase.}
        title: {type: string}
        description: {type: string, nullable: true}
        result_type_id: {type: integer, format: id, x-set: ResultType, x-go-name: Type}
        result_level_id: {type: integer, format: id, x-set: ResultLevel, x-go-name: Level}
        status_id: {type: string, format: id, x-set: ResultStatus, x-go-name: Status}
        source: {type: string, x-set: BilateralSource}
        version_id: {type: string, format: id, x-go-name: PhaseID}
        reported_year_id: {type: integer, nullable: true, x-go-name: Year, x-go-optional: false, description: Zero for a complementary innovation.}
        is_active: {type: boolean, x-go-name: Active, description: False once deleted.}
        status: {type: integer, format: flag, x-go-name: Submitted, description: "Whether it went through PRMS's own submission, which a bilateral result does not."}
        in_qa: {type: integer, format: flag, x-go-name: InQA}
        is_replicated: {type: boolean, x-go-name: Carried, description: Whether it was carried over from another phase.}
        is_discontinued: {type: boolean, nullable: true, x-go-name: Discontinued}
        is_krs: {type: boolean, nullable: true, x-go-name: KeyStory}
        krs_url: {type: string, nullable: true, x-go-name: KeyStoryURL}
        legacy_id: {type: string, nullable: true}
        lead_contact_person: {type: string, nullable: true, x-go-name: ContactName}
        lead_contact_person_id: {type: integer, format: id, nullable: true, x-go-name: ContactID}
        last_action_type: {type: string, nullable: true, x-go-name: LastAction}
        justification_action_type: {type: string, nullable: true, x-go-name: LastActionReason}
        created_date: {type: string, format: date-time, x-go-name: CreatedAt}
        created_by: {type: integer, format: id}
        last_updated_date: {type: string, format: date-time, nullable: true, x-go-name: UpdatedAt}
        last_updated_by: {type: integer, format: id, nullable: true, x-go-name: UpdatedBy, x-absent: true}
        external_submitter: {type: integer, format: id, nullable: true, x-go-name: SubmitterID}
        external_submitted_date: {type: string, nullable: true, x-go-name: SubmittedDate, description: "The sender's own text, in any form of ISO 8601."}
        external_submitted_comment: {type: string, nullable: true, x-go-name: SubmittedComment}
        reviewed_by: {type: integer, format: id, nullable: true}
        reviewed_at: {type: string, format: date-time, nullable: true}
        obj_created: {allOf: [{$ref: "#/components/schemas/User"}], nullable: true, x-go-name: Author}
        obj_external_submitter: {allOf: [{$ref: "#/components/schemas/User"}], nullable: true, x-go-name: Submitter}
        last_submission: {allOf: [{$ref: "#/components/schemas/BilateralSubmission"}], nullable: true, x-absent: true, description: Only while the result is submitted or quality assessed.}
        obj_version: {allOf: [{$ref: "#/components/schemas/BilateralPhase"}], nullable: true, x-go-name: Phase}
        obj_result_type: {allOf: [{$ref: "#/components/schemas/ResultTypeInfo"}], nullable: true, x-go-name: TypeInfo}
        obj_result_level: {allOf: [{$ref: "#/components/schemas/ResultLevelInfo"}], nullable: true, x-go-name: LevelInfo}
        obj_status: {allOf: [{$ref: "#/components/schemas/BilateralStatusInfo"}], nullable: true, x-go-name: StatusInfo}
        obj_result_by_initiatives: {type: array, items: {$ref: "#/components/schemas/ProgramLink"}, x-go-name: Programs, description: Includes programs that were removed.}
        obj_results_toc_result: {type: array, items: {$ref: "#/components/schemas/BilateralProgramToC"}, x-go-name: ToC}
        leading_result: {allOf: [{$ref: "#/components/schemas/BilateralLead"}], nullable: true, x-go-name: Lead, description: Nil if PRMS did not know the lead center.}
        is_lead_by_partner: {type: boolean, nullable: true, x-go-name: LedByPartner}
        result_center_array: {type: array, items: {$ref: "#/components/schemas/BilateralCenterLink"}, x-go-name: Centers}
        no_applicable_partner: {type: boolean, x-go-name: NoPartners}
        result_by_institution_array: {type: array, items: {$ref: "#/components/schemas/BilateralPartner"}, x-go-name: Partners}
        bilateral_projects: {type: array, items: {$ref: "#/components/schemas/BilateralProject"}, x-go-name: Projects}
        evidence_array: {type: array, items: {$ref: "#/components/schemas/BilateralEvidence"}, x-go-name: Evidence}
        geographic_scope_id: {type: integer, format: id, x-set: GeoScope, nullable: true, x-go-name: GeoScope}
        obj_geographic_scope: {allOf: [{$ref: "#/components/schemas/GeoScopeInfo"}], nullable: true, x-go-name: GeoScopeInfo}
        has_regions: {type: boolean, nullable: true}
        has_countries: {type: boolean, nullable: true}
        result_region_array: {type: array, items: {$ref: "#/components/schemas/BilateralRegionLink"}, x-go-name: Regions}
        result_country_array: {type: array, items: {$ref: "#/components/schemas/BilateralCountryLink"}, x-go-name: Countries}
        has_extra_geo_scope: {type: boolean, nullable: true}
        extra_geo_scope_id: {type: integer, format: id, x-set: GeoScope, nullable: true, x-go-name: ExtraGeoScope}
        has_extra_regions: {type: boolean, nullable: true}
        has_extra_countries: {type: boolean, nullable: true}
        gender_tag_level_id: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: GenderTag}
        climate_change_tag_level_id: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: ClimateTag}
        nutrition_tag_level_id: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: NutritionTag}
        environmental_biodiversity_tag_level_id: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: EnvironmentTag}
        poverty_tag_level_id: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: PovertyTag}
        dac_scores: {allOf: [{$ref: "#/components/schemas/BilateralImpactScores"}], x-go-name: ImpactScores}
        policy_change_summary: {allOf: [{$ref: "#/components/schemas/BilateralPolicyChange"}], nullable: true, x-go-name: PolicyChange, x-absent: true}
        innovation_use_summary: {allOf: [{$ref: "#/components/schemas/BilateralInnovationUse"}], nullable: true, x-go-name: InnovationUse, x-absent: true, description: Nil if the details were never saved.}
        capacity_development_summary: {allOf: [{$ref: "#/components/schemas/BilateralCapacitySharing"}], nullable: true, x-go-name: CapacitySharing, x-absent: true}
        knowledge_product_summary: {allOf: [{$ref: "#/components/schemas/BilateralKnowledgeProduct"}], nullable: true, x-go-name: KnowledgeProduct, x-absent: true}
        innovation_development_summary: {allOf: [{$ref: "#/components/schemas/BilateralInnovationDevelopment"}], nullable: true, x-go-name: InnovationDevelopment, x-absent: true}
        ipsr_pathway_summary: {allOf: [{$ref: "#/components/schemas/BilateralPackage"}], nullable: true, x-go-name: Package, x-absent: true}
    BilateralSource:
      description: "Says how a result came into PRMS, and so how it was funded."
      type: string
      enum: [Result, API]
      x-enum-varnames: [SourcePooled, SourceBilateral]
      x-enum-labels: [W1/W2, W3/Bilateral]
    BilateralStatusInfo:
      description: Describes a result's status.
      type: object
      properties:
        result_status_id: {type: string, format: id, x-set: ResultStatus, x-go-name: ID}
        status_name: {type: string, x-go-name: Name}
        status_description: {type: string, nullable: true, x-go-name: Description}
    BilateralSubmission:
      description: The last time that a result was submitted or withdrawn in PRMS.
      type: object
      properties:
        id: {type: integer, format: id}
        created_date: {type: string, format: date-time, x-go-name: CreatedAt}
        comment: {type: string, nullable: true}
        status: {type: boolean, x-go-name: Submitted}
        status_id: {type: integer, format: id, x-set: ResultStatus, nullable: true, x-go-name: Status}
        submitted_by: {$ref: "#/components/schemas/BilateralSubmitter"}
    BilateralSubmitter:
      description: The user who submitted a result in PRMS.
      type: object
      properties:
        user_id: {type: integer, format: id, x-go-name: ID}
        first_name: {type: string, nullable: true}
        last_name: {type: string, nullable: true}
    BilateralSubmitterPayload:
      description: "Says who handed a result in, and when."
      x-go-private: true
      type: object
      required: [email, name, submitted_date]
      properties:
        email: {type: string}
        name: {type: string}
        submitted_date: {type: string, x-go-name: SubmittedAt}
        comment: {type: string}
    BilateralSyncEntry:
      description: "A result, tagged with its type."
      x-go-private: true
      type: object
      properties:
        type: {type: string}
        result_id: {type: string, format: id}
        data: {$ref: "#/components/schemas/BilateralResult"}
    BilateralTermPayload:
      description: Names a row of a list.
      x-go-private: true
      type: object
      properties:
        id: {type: integer, format: id}
        name: {type: string}
    BilateralToCInput:
      description: "Names the program that owns a result, and the result's place in its Theory of Change."
      type: object
      required: [science_program_id]
      properties:
        science_program_id: {type: string, x-go-name: ProgramCode, description: Such as SP01.}
        aow_compose_code: {type: string, x-go-name: AreaCode, description: "The area of work, such as SP01-AOW01."}
        result_title: {type: string, x-go-name: NodeTitle, description: Part of the title of an output or outcome.}
        result_indicator_description: {type: string, x-go-name: Indicator, description: Part of an indicator's description.}
        result_indicator_type_name: {type: string, x-go-name: IndicatorType}
    BilateralToCMapping:
      description: An output or outcome that a result is mapped to. NodeID is zero if there is none.
      type: object
      properties:
        toc_result_id: {type: integer, format: id, nullable: true, x-go-name: NodeID}
        title: {type: string, nullable: true, x-go-name: NodeTitle}
        level: {type: string, nullable: true, x-go-name: LevelName}
        official_code: {type: string, nullable: true, x-go-name: ProgramCode}
        name: {type: string, x-go-name: ProgramName}
        aow: {type: string, nullable: true, x-go-name: AreaAcronym}
        planned_result: {type: string, x-go-name: PlannedText, description: "\"Yes\" or \"No\"."}
    BilateralTraineesPayload:
      description: Counts the people trained.
      x-go-private: true
      type: object
      properties:
        women: {type: integer, x-go-always: true}
        men: {type: integer, x-go-always: true}
        non_binary: {type: integer}
        unknown: {type: integer}
    BilateralTrainingLength:
      description: Describes how long a training lasted.
      type: object
      properties:
        name: {type: string}
        term: {type: string}
        description: {type: string}
    BilateralTrainingPayload:
      description: Holds the details of capacity sharing.
      x-go-private: true
      type: object
      properties:
        number_people_trained: {allOf: [{$ref: "#/components/schemas/BilateralTraineesPayload"}], x-go-name: Trainees}
        length_training: {type: string, x-go-name: Length, x-go-always: true, description: "PhD, Master, Short-term or Long-term."}
        delivery_method: {type: string, x-go-name: Delivery, x-go-always: true, description: "\"Virtual / Online\", \"In person\" or \"Blended (in-person and virtual)\"."}
    BilateralTypologyPayload:
      description: Names the nature of an innovation.
      x-go-private: true
      type: object
      properties:
        code: {type: integer, format: id}
        name: {type: string}
    BilateralUsePayload:
      description: Holds the details of an innovation use.
      x-go-private: true
      type: object
      properties:
        current_innovation_use_numbers: {allOf: [{$ref: "#/components/schemas/BilateralUsersPayload"}], x-go-name: Users}
        innovation_use_level: {allOf: [{$ref: "#/components/schemas/BilateralLevelPayload"}], x-go-name: Level, description: Stored one higher than it is sent. Level 9 loses all the details.}
    BilateralUserDemand:
      description: Describes who is expected to use an innovation.
      type: object
      properties:
        actors: {type: array, items: {$ref: "#/components/schemas/BilateralActor"}}
        organizations: {type: array, items: {$ref: "#/components/schemas/BilateralUserOrganization"}}
        measures: {type: array, items: {$ref: "#/components/schemas/BilateralMeasure"}}
    BilateralUserOrganization:
      description: "Describes the organizations of one type that use an innovation, or are expected to."
      type: object
      properties:
        institution_type_name: {type: string, nullable: true, x-go-name: TypeName}
        other_institution: {type: string, nullable: true, x-go-name: OtherType, x-absent: true}
        addressing_demands: {type: string, nullable: true, x-go-name: Demands}
        how_many: {type: integer, nullable: true, x-go-name: Total, x-absent: true}
        graduate_students: {type: integer, nullable: true, x-absent: true}
    BilateralUserTotals:
      description: Holds the counts that older results have in place of actors.
      type: object
      properties:
        female_using: {type: integer, nullable: true, x-go-name: Women}
        male_using: {type: integer, nullable: true, x-go-name: Men}
    BilateralUsers:
      description: Counts an innovation's users.
      type: object
      properties:
        actors: {type: array, items: {$ref: "#/components/schemas/BilateralActor"}}
        organizations: {type: array, items: {$ref: "#/components/schemas/BilateralUserOrganization"}}
        other_quantitative: {type: array, items: {$ref: "#/components/schemas/BilateralMeasure"}, x-go-name: Measures}
    BilateralUsersPayload:
      description: Counts an innovation's users.
      x-go-private: true
      type: object
      properties:
        innov_use_to_be_determined: {type: boolean, x-go-name: Undecided, x-go-always: true}
        actors: {type: array, items: {$ref: "#/components/schemas/BilateralActorInput"}}
        organization: {type: array, items: {$ref: "#/components/schemas/BilateralOrganizationInput"}, x-go-name: Organizations}
        measures: {type: array, items: {$ref: "#/components/schemas/BilateralMeasureInput"}}
    BilateralWorkshop:
      description: What a package's experts assessed.
      type: object
      properties:
        assessment_mode: {type: string, nullable: true, x-go-name: Mode, description: "current_only, current_and_potential or none_of_above."}
        what_was_assessed_during_expert_workshop: {allOf: [{$ref: "#/components/schemas/Term"}], nullable: true, x-go-name: Assessed}
        workshop_level_assignments: {allOf: [{$ref: "#/components/schemas/BilateralWorkshopLevels"}], nullable: true, x-go-name: Levels}
    BilateralWorkshopLevel:
      description: The experts' view of one innovation.
      type: object
      properties:
        result_code: {type: integer, format: id, x-go-name: Code}
        result_title: {type: string, x-go-name: Title}
        current: {$ref: "#/components/schemas/BilateralLevels"}
        potential: {allOf: [{$ref: "#/components/schemas/BilateralLevels"}], nullable: true, x-absent: true}
    BilateralWorkshopLevels:
      description: Holds the experts' view of each innovation.
      type: object
      properties:
        core_innovation: {allOf: [{$ref: "#/components/schemas/BilateralWorkshopLevel"}], x-go-name: Core}
        complementary_innovations: {type: array, items: {$ref: "#/components/schemas/BilateralWorkshopLevel"}, x-go-name: Complementary}
    BilateralWorkshopState:
      description: Says whether a package had an expert workshop.
      type: object
      properties:
        is_expert_workshop_organized: {type: boolean, nullable: true, x-go-name: Held}
    BudgetAmount:
      description: What every budget has.
      type: object
      properties:
        kind_cash: {type: string, format: amount, x-scale: 2, nullable: true, x-go-name: Amount, description: "In US dollars, in cash and in kind."}
        is_determined: {type: boolean, nullable: true, x-go-name: Undecided, description: The amount is yet to be determined.}
        is_active: {type: boolean, x-go-name: Active}
    BudgetInstitution:
      description: The institution behind a partner's budget.
      type: object
      allOf: [{$ref: "#/components/schemas/Organization"}]
      properties:
        obj_institution_type_code: {allOf: [{$ref: "#/components/schemas/InstitutionTypeChain"}], nullable: true, x-go-name: Type}
    BudgetPartnerLink:
      description: Ties a partner that has a budget to a result.
      type: object
      properties:
        id: {type: string, format: id, x-go-name: ID}
        result_id: {type: string, format: id, x-go-name: ResultID}
        institutions_id: {type: integer, format: id, nullable: true, x-go-name: InstitutionID}
        institution_roles_id: {type: string, format: id, x-go-name: RoleID}
        is_predicted: {type: boolean, x-go-name: Predicted}
        is_leading_result: {type: boolean, nullable: true, x-go-name: Leading}
        is_active: {type: boolean, x-go-name: Active}
        obj_institutions: {allOf: [{$ref: "#/components/schemas/BudgetInstitution"}], nullable: true, x-go-name: Institution}
    CallerProgramRole:
      description: A role that the caller holds in a program.
      type: object
      properties:
        id: {type: integer, format: id}
        role: {type: integer, format: id, x-set: Role, x-go-name: Role}
        user: {type: integer, format: id, x-go-name: UserID}
        initiative_id: {type: integer, format: id, x-go-name: ProgramID}
        active: {type: boolean}
        obj_initiative: {allOf: [{$ref: "#/components/schemas/Program"}], x-go-name: Program}
    CandidateProgram:
      description: A program that could contribute to a result.
      type: object
      properties:
        id: {type: integer, format: id}
        official_code: {type: string, x-go-name: Code}
        name: {type: string}
        short_name: {type: string}
        active: {type: integer, format: flag}
        toc_id: {type: string, nullable: true, x-go-name: ToCID}
        action_area_id: {type: integer, format: id, nullable: true, x-go-name: ActionAreaID}
        portfolio_name: {type: string, nullable: true}
        portfolio_start_date: {type: integer, nullable: true, x-go-name: PortfolioStartYear, x-go-optional: false}
        portfolio_end_date: {type: integer, nullable: true, x-go-name: PortfolioEndYear, x-go-optional: false}
        portfolio_is_active: {type: integer, format: flag, nullable: true, x-go-name: PortfolioActive, x-go-optional: false}
    CapacitySharing:
      description: The section of a training.
      type: object
      properties:
        result_capacity_development_id: {type: integer, format: id, nullable: true, x-go-name: ID}
        result_id: {type: string, format: id, x-go-name: ResultID}
        female_using: {type: string, format: count, nullable: true, x-go-name: Women}
        male_using: {type: string, format: count, nullable: true, x-go-name: Men}
        non_binary_using: {type: string, format: count, nullable: true, x-go-name: NonBinary}
        has_unkown_using: {type: string, format: count, nullable: true, x-go-name: GenderUnknown}
        capdev_term_id: {type: integer, format: id, x-set: TrainingLength, nullable: true, x-go-name: Length}
        capdev_term_name: {type: string, nullable: true, x-go-name: LengthName, x-absent: true}
        capdev_term_term: {type: string, nullable: true, x-go-name: LengthClass, x-absent: true, description: Short-term or Long-term.}
        capdev_term_description: {type: string, nullable: true, x-go-name: LengthDescription, x-absent: true}
        capdev_delivery_method_id: {type: integer, format: id, x-set: DeliveryMethod, nullable: true, x-go-name: DeliveryMethod}
        is_attending_for_organization: {type: integer, format: flag, nullable: true, x-go-name: ForOrganization, description: Whether the trainees attended on behalf of an organization.}
        institutions: {type: array, items: {$ref: "#/components/schemas/SectionOrganization"}, x-go-name: Organizations}
        is_active: {type: integer, format: flag, x-go-name: Active, x-absent: true}
        created_by: {type: integer, format: id, x-go-name: CreatedBy, x-absent: true}
        created_date: {type: string, format: date-time, x-go-name: CreatedAt, x-absent: true}
        last_updated_by: {type: integer, format: id, nullable: true, x-go-name: UpdatedBy, x-absent: true}
        last_updated_date: {type: string, format: date-time, nullable: true, x-go-name: UpdatedAt, x-absent: true}
    CarriedResult:
      description: A result's copy in the open phase.
      type: object
      properties:
        id: {type: string, format: id}
        result_code: {type: string, format: id, x-go-name: Code, description: The same as the original's.}
        title: {type: string, nullable: true}
        result_type_id: {type: integer, format: id, x-set: ResultType, x-go-name: Type}
        result_level_id: {type: integer, format: id, x-set: ResultLevel, x-go-name: Level}
        status_id: {type: string, format: id, x-set: ResultStatus, x-go-name: Status}
        version_id: {type: string, format: id, x-go-name: PhaseID}
        reported_year_id: {type: integer, nullable: true, x-go-name: Year, x-go-optional: false}
    CarryCount:
      description: The number of results that wait to be carried into the open phase.
      type: object
      properties:
        count: {type: integer}
        status_name: {type: string, nullable: true}
        result_type_name: {type: string, nullable: true, x-go-name: TypeName}
    CarryResultRequest:
      description: Says which program takes a result into the open phase.
      type: object
      properties:
        entityId: {type: integer, format: id, x-go-name: ProgramID, x-go-optional: false, description: "A 2025-2030 program: the result's owner or a successor of it. With zero the owner stays, and contributing programs are not copied: those of a reporting result get a new request."}
    Center:
      description: A CGIAR center.
      type: object
      properties:
        code: {type: string, description: Such as CENTER-12.}
        name: {type: string}
        acronym: {type: string, nullable: true}
        financial_code: {type: string, nullable: true}
        institutionId: {type: integer, format: id, x-go-name: InstitutionID}
    CenterInput:
      description: Names a contributing center.
      type: object
      properties:
        code: {type: string, x-go-always: true, description: Such as CENTER-03.}
        is_leading_result: {type: boolean, x-go-name: Leading, x-go-always: true}
    CenterPendingReviews:
      description: Counts the results of one lead center that await review.
      type: object
      properties:
        center_id: {type: string, nullable: true, x-go-name: CenterCode, description: Empty for the results that have no lead center.}
        pending_review: {type: integer, x-go-name: Count}
    CenterTarget:
      description: A center's target for one year.
      type: object
      properties:
        toc_indicator_target_id: {type: integer, format: id, x-go-name: ID}
        number_target: {format: either-count, oneOf: [{type: integer}, {type: string}], x-go-name: Number}
        year: {format: either-text, oneOf: [{type: string}, {type: number}], x-go-name: Date, description: "A year, or a full date."}
        target_value: {format: either-text, oneOf: [{type: string}, {type: number}], x-go-name: Value}
    CenterTargetList:
      description: "An indicator's targets from this year on, by center."
      type: object
      properties:
        centers: {type: array, items: {$ref: "#/components/schemas/CenterTargets"}, x-go-name: Centers, x-absent: true}
    CenterTargets:
      description: One center's targets for an indicator.
      type: object
      properties:
        center_id: {type: integer, format: id, x-go-name: InstitutionID}
        center_acronym: {type: string, nullable: true, x-go-name: Acronym}
        center_name: {type: string, nullable: true, x-go-name: Name}
        targets: {type: array, items: {$ref: "#/components/schemas/CenterTarget"}, x-go-name: Targets}
    ChallengeRequest:
      description: The answer to a first login's challenge.
      x-go-private: true
      type: object
      required: [username, newPassword, session]
      properties:
        username: {type: string, description: The e-mail address.}
        newPassword: {type: string, format: password}
        session: {type: string, format: password, description: From the challenge.}
    ChallengedUser:
      description: The user who must set a password.
      x-go-private: true
      type: object
      properties:
        id: {type: integer, format: id}
        email: {type: string}
        firstName: {type: string}
        lastName: {type: string}
    ChangeResultTypeRequest:
      description: A result's new type and level.
      type: object
      properties:
        result_type_id: {type: integer, format: id, x-set: ResultType, x-go-name: Type, x-go-always: true}
        result_level_id: {type: integer, format: id, x-set: ResultLevel, x-go-name: Level, x-go-always: true}
        justification: {type: string, description: Why the type changes. It is required.}
        new_name: {type: string, x-go-name: Title, description: Empty keeps the title.}
    Checks:
      description: "The completeness of a result's sections, which PRMS shows as green checks."
      type: object
      properties:
        green_checks: {type: array, items: {$ref: "#/components/schemas/SectionCheck"}, x-go-name: Sections}
        submit: {type: boolean, x-go-name: Complete, description: Whether every section is complete.}
    CodeRequest:
      description: The code from the identity provider's redirect.
      x-go-private: true
      type: object
      required: [code]
      properties:
        code: {type: string, format: password}
    ComplementaryCandidate:
      description: A result that can be put in a package as a complementary innovation.
      type: object
      properties:
        result_id: {type: string, format: id, x-go-name: ID}
        result_code: {type: string, format: id, x-go-name: Code}
        title: {type: string}
        description: {type: string, nullable: true}
        result_type_id: {type: integer, format: id, x-set: ResultType, x-go-name: Type}
        result_type_name: {type: string, x-go-name: TypeName}
        result_level_id: {type: integer, format: id, x-set: ResultLevel, x-go-name: Level}
        result_level_name: {type: string, x-go-name: LevelName}
        status_id: {type: string, format: id, x-set: ResultStatus, x-go-name: Status}
        status_name: {type: string}
        status: {type: integer, format: flag, x-go-name: Submitted}
        version_id: {type: string, format: id, x-go-name: PhaseID}
        reported_year_id: {type: integer, nullable: true, x-go-name: Year, x-go-optional: false}
        initiative_id: {type: integer, format: id, x-go-name: OwnerID}
        initiative_official_code: {type: string, x-go-name: OwnerCode}
        initiative_name: {type: string, x-go-name: OwnerName}
        initiative_short_name: {type: string, x-go-name: OwnerShortName}
        gender_tag_level_id: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: GenderTag}
        climate_change_tag_level_id: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: ClimateTag}
        geographic_scope_id: {type: integer, format: id, x-set: GeoScope, nullable: true, x-go-name: GeoScope}
        has_regions: {type: integer, format: flag, nullable: true}
        has_countries: {type: integer, format: flag, nullable: true}
        lead_contact_person: {type: string, nullable: true, x-go-name: ContactName}
        no_applicable_partner: {type: integer, format: flag, x-go-name: NoPartners}
        is_active: {type: integer, format: flag, x-go-name: Active}
        created_date: {type: string, format: date-time, x-go-name: CreatedAt}
    ComplementaryDetails:
      description: What a complementary innovation has beyond a title and a description.
      type: object
      properties:
        result_complementary_innovation_id: {type: string, format: id, x-go-name: ID}
        result_id: {type: string, format: id, x-go-name: ResultID}
        short_title: {type: string, nullable: true}
        other_funcions: {type: string, nullable: true, x-go-name: OtherFunctions}
        projects_organizations_working_on_innovation: {type: boolean, x-go-name: OthersInvolved, description: Whether projects or organizations already work on it.}
        specify_projects_organizations: {type: string, nullable: true, x-go-name: Others, description: Who they are.}
        is_active: {type: boolean, x-go-name: Active}
    ComplementaryFunction:
      description: A function that a complementary innovation can serve.
      type: object
      properties:
        complementary_innovation_functions_id: {type: string, format: id, x-go-name: ID}
        name: {type: string}
    ComplementaryFunctionInput:
      description: Names a function from Catalog.ComplementaryFunctions.
      type: object
      properties:
        complementary_innovation_functions_id: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-name: ID, x-go-always: true, x-go-quoted: true}
    ComplementaryInnovation:
      description: An innovation that was reported only to complement the core of a package.
      type: object
      properties:
        findResult: {allOf: [{$ref: "#/components/schemas/ResultRecord"}], x-go-name: Result}
        findResultComplementaryInnovation: {allOf: [{$ref: "#/components/schemas/ComplementaryDetails"}], nullable: true, x-go-name: Details, description: Nil for a result of another type.}
        findComplementaryInnovationFuctions: {type: array, items: {$ref: "#/components/schemas/ServedFunction"}, x-go-name: Functions}
    CompletenessReportRequest:
      description: The filter of the completeness report. An empty list leaves nothing out.
      type: object
      properties:
        initiatives: {type: array, items: {type: integer, format: id}, x-go-name: ProgramIDs}
        phases: {type: array, items: {type: integer, format: id}, x-go-name: PhaseIDs}
    CompletenessRow:
      description: The stored section checks of one result.
      type: object
      properties:
        id: {type: integer, format: id, nullable: true, x-go-name: CheckID}
        results_id: {type: string, format: id, x-go-name: ResultID}
        result_code: {type: string, format: id, x-go-name: ResultCode}
        result_title: {type: string, x-go-name: Title}
        result_type_name: {type: string, x-go-name: TypeName}
        status_id: {type: string, format: id, x-set: ResultStatus, x-go-name: Status}
        official_code: {type: string, x-go-name: OwnerCode}
        phase_name: {type: string, x-go-name: PhaseName}
        year: {type: integer, nullable: true, x-go-name: Year, x-go-optional: false}
        general_information: {format: json-column, oneOf: [{$ref: "#/components/schemas/StoredCheck"}, {type: string}], x-go-name: GeneralInformation}
        theory_of_change: {format: json-column, oneOf: [{$ref: "#/components/schemas/StoredCheck"}, {type: string}], x-go-name: ToC}
        geographic_location: {format: json-column, oneOf: [{$ref: "#/components/schemas/StoredCheck"}, {type: string}], x-go-name: Geography}
        partners: {format: json-column, oneOf: [{$ref: "#/components/schemas/StoredCheck"}, {type: string}], x-go-name: Partners}
        evidence: {format: json-column, oneOf: [{$ref: "#/components/schemas/StoredCheck"}, {type: string}], x-go-name: Evidence}
        links_to_results: {format: json-column, oneOf: [{$ref: "#/components/schemas/StoredCheck"}, {type: string}], x-go-name: Links}
        section_seven: {format: json-column, oneOf: [{$ref: "#/components/schemas/StoredCheck"}, {type: string}], x-go-name: TypeSection}
        validation: {type: string, format: count, nullable: true, x-go-name: Complete, x-go-sdk-type: "Optional[bool]"}
        completeness: {type: string, format: count, nullable: true, x-go-name: Percent, description: TypeSection counts as done whenever it has a value.}
        is_submitted: {type: integer, format: flag, x-go-name: Submitted, description: Also when it is quality assessed.}
        have_a_history: {type: integer, format: flag, x-go-name: HasSubmissions}
        is_active: {type: integer, format: flag, x-go-name: Active}
        pdf_link: {type: string, x-go-name: PDFURL, description: PRMS always links to phase 1.}
    ConsensusAnswer:
      description: Says whether a program agrees on a package.
      type: object
      properties:
        consensus_initiative_work_package_id: {type: string, format: id, x-go-name: ID}
        name: {type: string}
    ContactInput:
      description: "A contact person from CGIAR's staff directory. If PRMS knows the address, it ignores the rest."
      type: object
      properties:
        mail: {type: string, x-go-name: Email}
        displayName: {type: string, x-go-name: DisplayName}
        cn: {type: string, x-go-name: CommonName}
        givenName: {type: string, x-go-name: FirstName}
        sn: {type: string, x-go-name: LastName}
        sAMAccountName: {type: string, x-go-name: AccountName}
        userPrincipalName: {type: string, x-go-name: PrincipalName}
        title: {type: string}
        department: {type: string}
        company: {type: string}
        manager: {type: string}
        employeeID: {type: string, x-go-name: EmployeeID}
        employeeNumber: {type: string, x-go-name: EmployeeNumber}
        employeeType: {type: string, x-go-name: EmployeeType}
        description: {type: string}
    ContributingPrograms:
      description: "The programs that contribute to a result, or were asked to."
      type: object
      properties:
        accepted_contributing_initiatives: {type: array, items: {$ref: "#/components/schemas/ResultProgram"}, x-go-name: Accepted}
        pending_contributing_initiatives: {type: array, items: {$ref: "#/components/schemas/InvitedProgram"}, x-go-name: Pending}
    ContributingProgramsInput:
      description: "The programs that contribute to a result, or are asked to."
      type: object
      properties:
        accepted_contributing_initiatives: {type: array, items: {$ref: "#/components/schemas/AcceptedProgramInput"}, x-go-name: AcceptedIDs, x-go-inline: true, x-go-always: true, description: The programs to keep. The others are removed.}
        pending_contributing_initiatives: {type: array, items: {$ref: "#/components/schemas/InvitedProgramInput"}, x-go-name: Pending, x-go-always: true}
    ContributionRequest:
      description: "An invitation to contribute to a result, or a program's request to join one."
      type: object
      properties:
        share_result_request_id: {type: integer, format: id, x-go-name: ID}
        result_id: {type: string, format: id, x-go-name: ResultID}
        request_status_id: {type: integer, format: id, x-set: RequestStatus, x-go-name: Status}
        obj_request_status: {allOf: [{$ref: "#/components/schemas/RequestStatusInfo"}], x-go-name: StatusInfo}
        is_map_to_toc: {type: boolean, x-go-name: Joining, description: "The contributor asked, and the owner answers. Otherwise the owner invited."}
        requested_date: {type: string, format: date-time, x-go-name: SentAt}
        aprovaed_date: {type: string, format: date-time, nullable: true, x-go-name: AnsweredAt}
        obj_result: {allOf: [{$ref: "#/components/schemas/RequestResult"}], x-go-name: Result}
        obj_requested_by: {allOf: [{$ref: "#/components/schemas/UserRef"}], x-go-name: SentBy}
        obj_approved_by: {allOf: [{$ref: "#/components/schemas/UserRef"}], nullable: true, x-go-name: AnsweredBy}
        obj_owner_initiative: {allOf: [{$ref: "#/components/schemas/ProgramRef"}], nullable: true, x-go-name: Owner}
        obj_shared_inititiative: {allOf: [{$ref: "#/components/schemas/ProgramRef"}], nullable: true, x-go-name: Contributor}
    ContributionRequestLists:
      description: "The requests of the caller's programs, whatever their status."
      type: object
      properties:
        requestData: {type: array, items: {$ref: "#/components/schemas/ContributionRequestRow"}, x-go-name: Sent}
        requestPendingData: {type: array, items: {$ref: "#/components/schemas/ContributionRequestRow"}, x-go-name: Received}
    ContributionRequestRow:
      description: |-
        A contribution request and its result in one flat row.
        The fields marked "Sent only" are zero in the list of received requests.
      type: object
      properties:
        share_result_request_id: {type: integer, format: id, x-go-name: ID}
        request_status_id: {type: integer, format: id, x-set: RequestStatus, x-go-name: Status}
        is_active: {type: integer, format: flag, x-go-name: Active}
        is_requester: {type: integer, format: flag, x-go-name: Received}
        requested_date: {type: string, format: date-time, x-go-name: SentAt}
        aprovaed_date: {type: string, format: date-time, nullable: true, x-go-name: AnsweredAt}
        owner_initiative_id: {type: integer, format: id, x-go-name: OwnerID}
        shared_inititiative_id: {type: integer, format: id, x-go-name: ContributorID}
        approving_inititiative_id: {type: integer, format: id, x-go-name: SenderID, description: The program that sent it; PRMS stores the two sides reversed.}
        approving_official_code: {type: string, nullable: true, x-go-name: SenderCode}
        approving_short_name: {type: string, x-go-name: SenderName, x-absent: true, description: Sent only.}
        requester_initiative_id: {type: integer, format: id, nullable: true, x-go-name: RecipientID, description: The program that answers it.}
        requester_official_code: {type: string, nullable: true, x-go-name: RecipientCode}
        requester_short_name: {type: string, x-go-name: RecipientName, x-absent: true, description: Sent only.}
        requested_by: {type: integer, format: id, x-go-name: SentBy}
        requested_first_name: {type: string, nullable: true, x-go-name: SentByFirstName}
        requested_last_name: {type: string, nullable: true, x-go-name: SentByLastName}
        approved_by: {type: integer, format: id, nullable: true, x-go-name: AnsweredBy}
        approved_first_name: {type: string, nullable: true, x-go-name: AnsweredByFirstName}
        approved_last_name: {type: string, nullable: true, x-go-name: AnsweredByLastName}
        result_id: {type: string, format: id, x-go-name: ResultID}
        result_code: {type: string, format: id, x-go-name: ResultCode}
        title: {type: string, x-go-name: Title}
        description: {type: string, nullable: true, x-go-name: Description}
        status_id: {type: string, format: id, x-set: ResultStatus, x-go-name: ResultStatus, x-absent: true, description: Sent only.}
        status_name: {type: string, x-go-name: ResultStatusName, x-absent: true, description: Sent only.}
        result_type_id: {type: integer, format: id, x-set: ResultType, x-go-name: Type}
        result_type_name: {type: string, x-go-name: TypeName}
        result_level_id: {type: integer, format: id, x-set: ResultLevel, x-go-name: Level}
        result_level_name: {type: string, x-go-name: LevelName}
        version_id: {type: string, format: id, x-go-name: PhaseID}
        version_status: {type: integer, format: flag, x-go-name: PhaseOpen}
        phase_year: {type: integer, x-go-name: PhaseYear, x-absent: true, description: Sent only.}
    Contributors:
      description: "Who contributes to a result, and where it lies in their Theories of Change."
      type: object
      allOf: [{$ref: "#/components/schemas/ResultMappings"}, {$ref: "#/components/schemas/ResultPartners"}]
      properties:
        result_id: {type: string, format: id, x-go-name: ResultID}
        result_code: {type: string, format: id, x-go-name: ResultCode}
        title: {type: string}
        level_id: {type: integer, format: id, x-set: ResultLevel, x-go-name: Level}
        owner_initiative: {allOf: [{$ref: "#/components/schemas/ResultProgram"}], x-go-name: Owner}
        has_innovation_link: {type: boolean, nullable: true, x-go-name: HasInnovationLink, description: For innovations only.}
        linked_results: {type: array, items: {type: integer, format: id}, nullable: true, x-go-name: LinkedResultIDs}
    CoreCandidate:
      description: An innovation that a package can be built around.
      type: object
      properties:
        result_id: {type: string, format: id, x-go-name: ID}
        result_code: {type: string, format: id, x-go-name: Code}
        title: {type: string}
        description: {type: string, nullable: true}
        result_type_id: {type: integer, format: id, x-set: ResultType, x-go-name: Type}
        innovation_type: {type: string, x-go-name: TypeName}
        result_level_id: {type: integer, format: id, x-set: ResultLevel, x-go-name: Level}
        version_id: {type: string, format: id, x-go-name: PhaseID}
        official_code: {type: string, nullable: true, x-go-name: OwnerCode}
        initiative_id: {type: integer, format: id, x-go-name: ProgramID, description: The program that it was found through.}
        initiative_role_id: {type: string, format: id, x-set: ProgramPart, x-go-name: Part, description: That program's part in it.}
        creation_date: {type: string, format: date-time, x-go-name: CreatedAt}
    CoreCandidatesRequest:
      description: Names the programs whose innovations are wanted.
      x-go-private: true
      type: object
      properties:
        initiativeId: {type: array, items: {type: integer, format: id}, x-go-name: ProgramIDs, x-go-always: true, x-go-from: argument}
    CoreInnovation:
      description: Names the innovation that a package is built around.
      type: object
      properties:
        result_code: {type: string, format: id, x-go-name: Code}
        title: {type: string}
        official_code: {type: string, nullable: true, x-go-name: OwnerCode}
        version_id: {type: string, format: id, x-go-name: PhaseID}
    Country:
      description: A country.
      type: object
      properties:
        id: {type: integer, format: id, description: The M49 code.}
        name: {type: string}
        iso_alpha_2: {type: string, x-go-name: ISO2}
        iso_alpha_3: {type: string, x-go-name: ISO3}
    CountryConvenerAnswer:
      description: Says whether the country convener knows of a package.
      type: object
      properties:
        relevant_country_id: {type: string, format: id, x-go-name: ID}
        name: {type: string}
    CountryInput:
      description: Names a country.
      type: object
      properties:
        id: {type: integer, format: id, x-go-always: true, description: The country's UN M49 code.}
        sub_national: {type: array, items: {$ref: "#/components/schemas/SubnationalAreaInput"}, x-go-name: AreaCodes, x-go-inline: true, description: "ISO 3166-2 codes, such as KE-30. For the scope GeoSubnational only."}
    CreateComplementaryInnovationRequest:
      description: A new complementary innovation.
      type: object
      properties:
        initiative_id: {type: integer, format: id, x-go-name: OwnerID, x-go-always: true, description: The program that owns it.}
        title: {type: string, x-go-always: true}
        short_title: {type: string, description: It is required.}
        description: {type: string}
        complementaryFunctions: {type: array, items: {$ref: "#/components/schemas/ComplementaryFunctionInput"}, x-go-name: FunctionIDs, x-go-inline: true, x-go-always: true, description: From Catalog.ComplementaryFunctions.}
        other_funcions: {type: string, x-go-name: OtherFunctions}
        projects_organizations_working_on_innovation: {type: boolean, x-go-name: OthersInvolved, x-go-always: true, description: Whether projects or organizations already work on it.}
        specify_projects_organizations: {type: string, x-go-name: Others, description: Who they are. Kept only if OthersInvolved is true.}
    CreateContributionRequest:
      description: The programs that are to contribute to a result.
      type: object
      properties:
        initiativeShareId: {type: array, items: {type: integer, format: id}, x-go-name: ProgramIDs, x-go-always: true}
        isToc: {type: boolean, x-go-name: Joining, x-go-always: true, description: "The programs ask to join, and the owner answers. Otherwise the owner invites them."}
        contributors_result_toc_result: {type: array, items: {$ref: "#/components/schemas/ProgramMappingInput"}, x-go-name: ToCs, description: "With Joining, these mappings are saved at once, once for each request."}
        email_template: {type: string, x-go-name: EmailTemplate}
    CreateFolderRequest:
      description: A new folder link.
      type: object
      required: [folder_path, folder_type_id, phase_id]
      properties:
        folder_path: {type: string, x-go-name: URL}
        folder_type_id: {type: integer, format: id, x-go-name: TypeID}
        phase_id: {type: integer, format: id}
        justification: {type: string}
    CreateFolderTypeRequest:
      description: A new type of folder.
      type: object
      required: [name]
      properties:
        name: {type: string}
        justification: {type: string}
    CreateKnowledgeProductRequest:
      description: "A publication, with the result to create or to convert."
      type: object
      properties:
        result_data: {allOf: [{$ref: "#/components/schemas/CreateResultRequest"}], x-go-name: Result, description: The result to create.}
        id: {type: integer, format: id, x-go-name: ResultID, description: "The result to convert, in place of Result. It loses its evidence, geography and centers."}
        modification_justification: {type: string, x-go-name: Justification, description: Needed with ResultID.}
        handle: {type: string}
        title: {type: string}
        description: {type: string}
        type: {type: string}
        doi: {type: string, x-go-name: DOI}
        licence: {type: string, x-go-name: License}
        commodity: {type: string, x-go-name: Commodities}
        sponsor: {type: string, x-go-name: Sponsors}
        authors: {type: array, items: {$ref: "#/components/schemas/Author"}}
        keywords: {type: array, items: {type: string}}
        agrovoc_keywords: {type: array, items: {type: string}, x-go-name: AgrovocKeywords}
        institutions: {type: array, items: {$ref: "#/components/schemas/AuthorAffiliation"}, x-go-name: Affiliations}
        cgspace_countries: {type: array, items: {type: string}, x-go-name: Countries}
        clarisa_regions: {type: array, items: {type: integer, format: id}, x-go-name: RegionIDs}
        is_global_geoscope: {type: boolean, x-go-name: Global, x-go-optional: false}
        metadata: {type: array, items: {$ref: "#/components/schemas/PublicationMetadata"}}
        metadataCG: {allOf: [{$ref: "#/components/schemas/PublicationMetadata"}], x-go-name: RepositoryMetadata, description: Needed from an admin.}
        altmetric_full_data: {allOf: [{$ref: "#/components/schemas/Altmetric"}], x-go-name: Altmetric}
        fair_data: {allOf: [{$ref: "#/components/schemas/FAIRScores"}], x-go-name: FAIR, description: Needed.}
    CreatePackageRequest:
      description: "The core innovation of a new package, and where it is to be scaled."
      type: object
      properties:
        result_id: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-name: CoreID, x-go-always: true, description: A result of TypeInnovationDevelopment.}
        initiative_id: {type: integer, format: id, x-go-name: OwnerID, x-go-always: true, description: "A program that owns the core or contributes to it, or that succeeds one that does."}
        geo_scope_id: {type: integer, format: id, x-set: GeoScope, x-go-name: GeoScope, description: "Between GeoNational and GeoMultiNational, the number of countries decides."}
        regions: {type: array, items: {$ref: "#/components/schemas/PackageRegionInput"}, description: For GeoRegional.}
        countries: {type: array, items: {$ref: "#/components/schemas/PackageCountryInput"}, description: "For GeoNational, GeoMultiNational and GeoSubnational."}
    CreatePhaseRequest:
      description: Describes a new phase.
      type: object
      properties:
        phase_name: {type: string, x-go-name: Name, x-go-always: true}
        phase_year: {type: integer, x-go-name: Year, x-go-always: true}
        app_module_id: {format: either-id, oneOf: [{type: integer}, {type: string}], x-set: Module, x-go-name: Module, x-go-always: true}
        start_date: {type: string, description: As YYYY-MM-DD. It cannot be changed later.}
        end_date: {type: string}
        toc_pahse_id: {type: string, x-go-name: ToCPhaseID, description: From Catalog.ToCPhases.}
        previous_phase: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-name: PreviousID, x-go-optional: false, description: The phase from which the annual copies take results.}
        reporting_phase: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-name: ReportingPhaseID, x-go-optional: false, description: The reporting phase that an IPSR phase goes with.}
        portfolio_id: {type: integer, format: id, x-go-name: PortfolioID, x-go-optional: false}
    CreateResultRequest:
      description: The header of a new result.
      type: object
      properties:
        initiative_id: {type: integer, format: id, x-go-name: OwnerID, x-go-always: true, description: The program that owns the result.}
        result_type_id: {type: integer, format: id, x-set: ResultType, x-go-name: Type, x-go-always: true}
        result_level_id: {type: integer, format: id, x-set: ResultLevel, x-go-name: Level, x-go-always: true}
        result_name: {type: string, x-go-name: Title, x-go-always: true}
    CreateUserRequest:
      description: Describes a new account.
      type: object
      properties:
        email: {type: string, x-go-always: true}
        is_cgiar: {type: boolean, x-go-name: CGIAR, x-go-always: true, description: "CGIAR staff need an @cgiar.org address that is in the staff directory; others must not have one."}
        first_name: {type: string, description: Needed for an outside user. Staff get their names from the directory.}
        last_name: {type: string}
        role_platform: {type: integer, format: id, x-set: Role, x-go-name: PlatformRole, x-go-optional: false, description: "RoleAdmin or RoleGuest, the default. An outside user is always a Guest."}
        role_assignments: {type: array, items: {$ref: "#/components/schemas/RoleAssignment"}, x-go-name: Roles, description: At most one for each program.}
        portfolio: {type: string, x-go-hidden: true}
        created_by: {type: integer, format: id, x-go-hidden: true}
        last_updated_by: {type: integer, format: id, x-go-hidden: true}
    CreatedComplement:
      description: A new complementary innovation and its link to the package.
      x-go-private: true
      type: object
      properties:
        createResult: {allOf: [{$ref: "#/components/schemas/CreatedResult"}], x-go-name: Innovation}
        newResultIpResults: {allOf: [{$ref: "#/components/schemas/CreatedPackageLink"}], x-go-name: Link}
    CreatedContributionRequest:
      description: A contribution request as it was just made.
      type: object
      properties:
        share_result_request_id: {type: integer, format: id, x-go-name: ID}
        result_id: {type: string, format: id, x-go-name: ResultID}
        request_status_id: {type: integer, format: id, x-set: RequestStatus, x-go-name: Status}
        owner_initiative_id: {type: integer, format: id, x-go-name: OwnerID}
        shared_inititiative_id: {type: integer, format: id, x-go-name: ContributorID}
        is_map_to_toc: {type: boolean, x-go-name: Joining}
    CreatedKnowledgeProduct:
      description: Identifies the result that a publication became.
      type: object
      properties:
        id: {type: string, format: id, x-go-name: ResultID}
        result_code: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-name: ResultCode}
        version_id: {type: string, format: id, x-go-name: PhaseID}
        handle: {type: string, x-absent: true}
        title: {type: string, x-absent: true}
    CreatedPackage:
      description: A new package and the link to its core innovation.
      x-go-private: true
      type: object
      properties:
        newInnovationHeader: {allOf: [{$ref: "#/components/schemas/CreatedResult"}], x-go-name: Package}
        newInnovationByResult: {allOf: [{$ref: "#/components/schemas/CreatedPackageLink"}], x-go-name: Link}
    CreatedPackageLink:
      description: The row that puts an innovation in a package.
      x-go-private: true
      type: object
      properties:
        result_by_innovation_package_id: {type: string, format: id, x-go-name: ID}
        result_innovation_package_id: {type: string, format: id, x-go-name: PackageID}
        result_id: {type: string, format: id, x-go-name: ResultID}
    CreatedResult:
      description: A result as it was just created.
      type: object
      properties:
        id: {type: string, format: id}
        result_code: {type: integer, format: id, x-go-name: Code, description: Can be too low just after a result was carried to a new phase. Results.Get gives the stored code.}
        title: {type: string}
        result_type_id: {type: integer, format: id, x-set: ResultType, x-go-name: Type}
        result_level_id: {type: integer, format: id, x-set: ResultLevel, x-go-name: Level}
        status_id: {type: string, format: id, x-set: ResultStatus, x-go-name: Status}
        version_id: {type: string, format: id, x-go-name: PhaseID}
        reported_year_id: {type: integer, nullable: true, x-go-name: Year, x-go-optional: false}
        created_date: {type: string, format: date-time, x-go-name: CreatedAt}
    CreatedUser:
      description: A new account.
      type: object
      properties:
        id: {type: integer, format: id}
        first_name: {type: string}
        last_name: {type: string}
    CurrentActor:
      description: Counts today's users of one kind.
      type: object
      properties:
        result_ip_actors_id: {type: string, format: id, x-go-name: ID}
        result_ip_result_id: {type: string, format: id, x-go-name: LinkID}
        actor_type_id: {type: string, format: id, x-set: ActorType, nullable: true, x-go-name: Type}
        other_actor_type: {type: string, nullable: true, x-go-name: OtherType}
        sex_and_age_disaggregation: {type: boolean, nullable: true, x-go-name: TotalOnly, description: The users are not split by sex and age.}
        how_many: {type: string, format: count, nullable: true, x-go-name: Total}
        women: {type: string, format: count, nullable: true, description: Youth included.}
        women_youth: {type: string, format: count, nullable: true}
        women_non_youth: {type: integer}
        men: {type: string, format: count, nullable: true, description: Youth included.}
        men_youth: {type: string, format: count, nullable: true}
        men_non_youth: {type: integer}
        evidence_link: {type: string, nullable: true, x-go-name: EvidenceURL}
        is_active: {type: boolean, x-go-name: Active}
    CurrentActorInput:
      description: |-
        Overwrites the actor with this ID, else the one of this type, or adds one. Fields left unset are cleared,
        except Total.
      type: object
      properties:
        result_ip_actors_id: {type: integer, format: id, x-go-name: ID}
        is_active: {type: boolean, x-go-name: Active, description: False removes the row.}
        actor_type_id: {type: integer, format: id, x-set: ActorType, x-go-name: Type}
        other_actor_type: {type: string, x-go-name: OtherType, description: For ActorOther.}
        sex_and_age_disaggregation: {type: boolean, x-go-name: TotalOnly, x-go-optional: false, description: The users are not split by sex and age.}
        how_many: {type: integer, nullable: true, x-go-name: Total}
        women: {type: integer, description: Youth included.}
        women_youth: {type: integer}
        men: {type: integer, description: Youth included.}
        men_youth: {type: integer}
        evidence_link: {type: string, x-go-name: EvidenceURL, description: The step is incomplete without it.}
    CurrentMeasure:
      description: "A quantity of today's use other than a head count, such as hectares."
      type: object
      properties:
        result_ip_result_measures_id: {type: string, format: id, x-go-name: ID}
        result_ip_result_id: {type: string, format: id, x-go-name: LinkID}
        unit_of_measure: {type: string, nullable: true, x-go-name: Unit}
        quantity: {type: string, format: count, nullable: true}
        evidence_link: {type: string, nullable: true, x-go-name: EvidenceURL}
        is_active: {type: boolean, x-go-name: Active}
    CurrentMeasureInput:
      description: "Changes the measure of this unit, else the one with this ID, or adds one."
      type: object
      properties:
        result_ip_result_measures_id: {type: integer, format: id, x-go-name: ID}
        is_active: {type: boolean, x-go-name: Active, description: False removes the row.}
        unit_of_measure: {type: string, x-go-name: Unit}
        quantity: {type: number, nullable: true, description: PRMS rounds it to a whole number.}
        evidence_link: {type: string, x-go-name: EvidenceURL}
    CurrentOrganization:
      description: Counts today's using organizations of one institution type.
      type: object
      properties:
        id: {type: string, format: id}
        result_ip_results_id: {type: string, format: id, x-go-name: LinkID}
        institution_types_id: {type: integer, format: id, nullable: true, x-go-name: TypeID}
        parent_institution_type_id: {type: integer, format: id, nullable: true, x-go-name: TopTypeID, description: "The type's grandparent, else its parent."}
        obj_institution_types: {allOf: [{$ref: "#/components/schemas/InstitutionTypeChain"}], nullable: true, x-go-name: Type}
        other_institution: {type: string, nullable: true, x-go-name: OtherType}
        how_many: {type: string, format: count, nullable: true, x-go-name: Total}
        graduate_students: {type: string, format: count, nullable: true}
        evidence_link: {type: string, nullable: true, x-go-name: EvidenceURL}
        institution_roles_id: {type: string, format: id, x-go-name: RoleID}
        is_active: {type: boolean, x-go-name: Active}
    CurrentOrganizationInput:
      description: |-
        Overwrites the row of this type, else the one with this ID, or adds one. Total and EvidenceURL are cleared if
        left unset.
      type: object
      properties:
        id: {type: integer, format: id, x-go-name: ID}
        is_active: {type: boolean, x-go-name: Active, description: False removes the row.}
        institution_types_id: {type: integer, format: id, x-go-name: TypeID}
        other_institution: {type: string, x-go-name: OtherType, description: For the institution type Other.}
        how_many: {type: integer, x-go-name: Total}
        graduate_students: {type: integer, nullable: true}
        evidence_link: {type: string, x-go-name: EvidenceURL, description: The step is incomplete without it.}
    CurrentPrograms:
      description: Holds a user's programs in the portfolio of each module's open phase.
      type: object
      properties:
        reporting: {type: array, items: {$ref: "#/components/schemas/UserProgram"}, x-absent: true, description: Nil if no reporting phase is open.}
        ipsr: {type: array, items: {$ref: "#/components/schemas/UserProgram"}, x-go-name: IPSR, x-absent: true, description: Nil if no IPSR phase is open.}
    CurrentUsers:
      description: Lists who uses a package's core innovation today.
      type: object
      properties:
        actors: {type: array, items: {$ref: "#/components/schemas/CurrentActor"}}
        organization: {type: array, items: {$ref: "#/components/schemas/CurrentOrganization"}, x-go-name: Organizations}
        measures: {type: array, items: {$ref: "#/components/schemas/CurrentMeasure"}}
    CurrentUsersInput:
      description: |-
        Adds, changes and removes today's users. While the core's use level is Use0, a saved row that is sent again is
        removed.
      type: object
      properties:
        actors: {type: array, items: {$ref: "#/components/schemas/CurrentActorInput"}}
        organization: {type: array, items: {$ref: "#/components/schemas/CurrentOrganizationInput"}, x-go-name: Organizations, x-go-always: true}
        measures: {type: array, items: {$ref: "#/components/schemas/CurrentMeasureInput"}, x-go-always: true}
    Dashboard:
      description: "A program's results of this year, counted by status."
      type: object
      properties:
        editing: {allOf: [{$ref: "#/components/schemas/DashboardGroup"}], x-go-name: Editing}
        submitted: {allOf: [{$ref: "#/components/schemas/DashboardGroup"}], x-go-name: Submitted}
        qualityAssessed: {allOf: [{$ref: "#/components/schemas/DashboardGroup"}], x-go-name: QualityAssessed}
    DashboardGroup:
      description: The results that have one status.
      type: object
      properties:
        total: {type: integer, x-go-name: Total}
        label: {type: string, x-go-name: Label}
        data: {allOf: [{$ref: "#/components/schemas/DashboardLevels"}], x-go-name: Levels}
    DashboardLevels:
      description: A dashboard's counts by level.
      type: object
      properties:
        outputs: {allOf: [{$ref: "#/components/schemas/OutputCounts"}], x-go-name: Outputs}
        outcomes: {allOf: [{$ref: "#/components/schemas/OutcomeCounts"}], x-go-name: Outcomes}
    DecideReviewRequest:
      description: A reviewer's verdict on a result.
      type: object
      properties:
        decision: {type: string, x-set: Decision, x-go-always: true}
        justification: {type: string, description: Needed for a rejection.}
    Decision:
      description: A reviewer's verdict.
      type: string
      enum: [APPROVE, REJECT]
      x-enum-varnames: [DecisionApprove, DecisionReject]
      x-enum-labels: [Approve, Reject]
    DeliveryMethod:
      description: How a training was given.
      type: integer
      enum: [1, 2, 3]
      x-enum-varnames: [DeliveredOnline, DeliveredInPerson, DeliveredBlended]
      x-enum-labels: [Online, In person, Blended]
    DeliveryMethodInfo:
      description: Describes a way to deliver training.
      type: object
      properties:
        capdev_delivery_method_id: {type: integer, format: id, x-set: DeliveryMethod, x-go-name: ID}
        name: {type: string}
        description: {type: string, nullable: true}
    Discontinuation:
      description: A reason why investment in an innovation stopped.
      type: object
      properties:
        results_investment_discontinued_option_id: {type: string, format: id, x-go-name: ID}
        result_id: {type: string, format: id, x-go-name: ResultID}
        investment_discontinued_option_id: {type: string, format: id, x-go-name: ReasonID}
        description: {type: string, nullable: true}
        is_active: {type: boolean, x-go-name: Active}
    DiscontinuationInput:
      description: A reason why investment in an innovation stopped.
      type: object
      properties:
        investment_discontinued_option_id: {type: integer, format: id, x-go-name: ReasonID, x-go-always: true}
        description: {type: string}
        is_active: {type: boolean, x-go-name: Active, description: "Left out, it is true."}
    DiscontinuationReason:
      description: A reason to stop investing in a result.
      type: object
      properties:
        investment_discontinued_option_id: {type: string, format: id, x-go-name: ID}
        option: {type: string, x-go-name: Text}
        order: {type: integer}
        result_type_id: {type: integer, format: id, x-set: ResultType, x-go-name: Type}
        is_active: {type: boolean, x-go-name: Active}
    EnablerRow:
      description: The enabler types of one complementary innovation.
      x-go-private: true
      type: object
      properties:
        result_by_innovation_package_id: {type: string, format: id, x-go-name: LinkID}
        result_id: {type: string, format: id, x-go-name: ResultID}
        result_code: {type: string, format: id, x-go-name: ResultCode}
        title: {type: string}
        description: {type: string, nullable: true}
        complementary_enablers_one: {type: string, nullable: true, x-go-name: Types, description: "Ids, joined with semicolons."}
        complementary_enablers_two: {type: string, nullable: true, x-go-name: Subtypes, description: "Ids, joined with semicolons."}
    EnablerRows:
      description: Lists the enabler types of a package's complementary innovations.
      x-go-private: true
      type: object
      properties:
        results: {type: array, items: {$ref: "#/components/schemas/EnablerRow"}, x-go-name: Rows}
    EnablerType:
      description: "A group, type or subtype by which complementary innovations are classified."
      type: object
      properties:
        complementary_innovation_enabler_types_id: {type: string, format: id, x-go-name: ID}
        group: {type: string, x-go-name: Name}
        type: {type: string, format: id, nullable: true, x-go-name: ParentID}
        subCategories: {type: array, items: {$ref: "#/components/schemas/EnablerType"}, x-go-name: Children, x-absent: true}
    EnablerTypeTree:
      description: The catalog of enabler types.
      x-go-private: true
      type: object
      properties:
        comentaryPrincipals: {type: array, items: {$ref: "#/components/schemas/EnablerType"}, x-go-name: Groups}
    EnablersInput:
      description: Is all the enabler types of one complementary innovation in one package.
      type: object
      properties:
        result_by_innovation_package_id: {type: integer, format: id, x-go-name: LinkID, x-go-always: true, description: From Pathway.Enablers or Pathway.ComplementaryInnovations.}
        complementary_innovation_enabler_types_one: {type: array, items: {type: integer, format: id}, x-go-name: TypeIDs, x-go-always: true, description: From the second level of Catalog.EnablerTypes.}
        complementary_innovation_enabler_types_two: {type: array, items: {type: integer, format: id}, x-go-name: SubtypeIDs, x-go-always: true, description: From its third level.}
    EntityType:
      description: "A kind of CGIAR entity, such as a science program or an accelerator."
      type: object
      properties:
        code: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-name: ID}
        name: {type: string}
    Evidence:
      description: A link or an uploaded file that supports a result. Its flags say what it is evidence of.
      type: object
      properties:
        id: {type: string, format: id}
        result_id: {type: string, format: id, x-go-name: ResultID}
        link: {type: string, x-go-name: URL}
        description: {type: string, nullable: true}
        gender_related: {type: boolean, x-go-name: Gender}
        youth_related: {type: boolean, x-go-name: Climate, description: "PRMS's name for this flag is youth, but it checks it against the climate tag."}
        nutrition_related: {type: boolean, x-go-name: Nutrition}
        environmental_biodiversity_related: {type: boolean, x-go-name: Environment}
        poverty_related: {type: boolean, x-go-name: Poverty}
        innovation_readiness_related: {type: boolean, x-go-name: InnovationReadiness}
        innovation_use_related: {type: boolean, x-go-name: InnovationUse}
        policy_change_related: {type: boolean, x-go-name: PolicyChange}
        capacity_sharing_related: {type: boolean, x-go-name: CapacitySharing}
        other_output_related: {type: boolean, x-go-name: OtherOutput}
        other_outcome_related: {type: boolean, x-go-name: OtherOutcome}
        knowledge_product_metadata_related: {type: boolean, x-go-name: ProductMetadata}
        knowledge_product_related: {type: string, format: id, nullable: true, x-go-name: KnowledgeProductID, description: The result whose handle the link is.}
        is_sharepoint: {type: integer, format: flag, x-go-name: Uploaded}
        is_public_file: {type: boolean, x-go-name: Public}
        sp_evidence_id: {type: string, format: id, nullable: true, x-go-name: FileID}
        sp_document_id: {type: string, nullable: true, x-go-name: DocumentID}
        sp_file_name: {type: string, nullable: true, x-go-name: FileName}
        sp_folder_path: {type: string, nullable: true, x-go-name: Folder}
        is_supplementary: {type: integer, format: flag, x-go-name: Supplementary}
        is_active: {type: integer, format: flag, x-go-name: Active}
        creation_date: {type: string, format: date-time, x-go-name: CreatedAt}
        last_updated_date: {type: string, format: date-time, nullable: true, x-go-name: UpdatedAt}
    EvidenceInput:
      description: "A link or an uploaded file that supports a result. On an update, flags that are left out stay."
      type: object
      properties:
        id: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-quoted: true, description: Set to update a saved item.}
        link: {type: string, x-go-name: URL}
        description: {type: string, description: "Left out, it is cleared."}
        gender_related: {type: boolean, x-go-name: Gender, description: An area whose tag is TagPrincipal needs an item with its flag.}
        youth_related: {type: boolean, x-go-name: Climate}
        nutrition_related: {type: boolean, x-go-name: Nutrition}
        environmental_biodiversity_related: {type: boolean, x-go-name: Environment}
        poverty_related: {type: boolean, x-go-name: Poverty}
        innovation_readiness_related: {type: boolean, x-go-name: InnovationReadiness, description: An innovation above readiness level 0 needs one such item.}
        innovation_use_related: {type: boolean, x-go-name: InnovationUse}
        policy_change_related: {type: boolean, x-go-name: PolicyChange}
        capacity_sharing_related: {type: boolean, x-go-name: CapacitySharing}
        other_output_related: {type: boolean, x-go-name: OtherOutput}
        other_outcome_related: {type: boolean, x-go-name: OtherOutcome}
        knowledge_product_metadata_related: {type: boolean, x-go-name: ProductMetadata}
        is_sharepoint: {format: either-flag, oneOf: [{type: boolean}, {type: integer}, {type: string}], x-go-name: Uploaded, description: This and the rest describe a file. Evidence.Upload and EvidenceList.Inputs fill them in.}
        is_public_file: {format: either-flag, oneOf: [{type: boolean}, {type: integer}, {type: string}], x-go-name: Public}
        sp_evidence_id: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-name: FileID, x-go-quoted: true}
        sp_document_id: {type: string, x-go-name: DocumentID}
        sp_file_name: {type: string, x-go-name: FileName}
        sp_folder_path: {type: string, x-go-name: Folder}
    EvidenceList:
      description: A result's evidence.
      type: object
      properties:
        result_id: {type: string, format: id, x-go-name: ResultID}
        evidences: {type: array, items: {$ref: "#/components/schemas/Evidence"}, x-go-name: Items}
        supplementary: {type: array, items: {$ref: "#/components/schemas/Evidence"}, nullable: true, x-go-name: Supplementary, x-absent: true, description: "Older links, which can no longer be added."}
        gender_tag_level: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: GenderTag}
        climate_change_tag_level: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: ClimateTag}
        nutrition_tag_level: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: NutritionTag}
        environmental_biodiversity_tag_level: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: EnvironmentTag}
        poverty_tag_level: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: PovertyTag}
        innovation_readiness_level_id: {type: integer, format: id, x-set: Readiness, nullable: true, x-go-name: Readiness, description: For an innovation in development.}
    Expertise:
      description: A kind of expertise that a packaging expert can have.
      type: object
      properties:
        expertises_id: {type: string, format: id, x-go-name: ID}
        name: {type: string}
        description: {type: string}
        order: {type: integer}
    Export:
      description: A job that writes results to a spreadsheet.
      type: object
      properties:
        status: {type: string, x-set: ExportStatus}
        userId: {type: integer, format: id, x-go-name: UserID}
        createdAt: {type: string, format: date-time, x-go-name: CreatedAt}
        rowCount: {type: integer, x-go-name: RowCount, x-absent: true, x-go-optional: false}
        fileName: {type: string, x-go-name: FileName, x-absent: true}
        downloadUrl: {type: string, x-go-name: URL, x-absent: true, description: "Valid for seven days. Empty even when the job completed, if PRMS could not store the file."}
        errorMessage: {type: string, x-go-name: Failure, x-absent: true, description: Why the job failed.}
    ExportStatus:
      description: How far an export job has got.
      type: string
      enum: [queued, processing, completed, failed]
      x-enum-varnames: [ExportQueued, ExportProcessing, ExportCompleted, ExportFailed]
      x-enum-labels: [Queued, Processing, Completed, Failed]
    ExportTicket:
      description: Names a new export job.
      x-go-private: true
      type: object
      properties:
        jobId: {type: string, x-go-name: JobID}
    FAIRCheck:
      description: One test of a FAIR principle.
      type: object
      properties:
        name: {type: string, x-go-always: true}
        description: {type: string, x-go-always: true}
        score: {type: number, x-go-always: true, description: "1 if it passed, else 0."}
    FAIRPrinciple:
      description: The score of one FAIR principle.
      type: object
      properties:
        score: {type: number, nullable: true, x-absent: true}
        indicators: {type: array, items: {$ref: "#/components/schemas/FAIRCheck"}, x-go-name: Checks}
    FAIRScores:
      description: "Says how findable, accessible, interoperable and reusable a publication is, each from 0 to 1."
      type: object
      properties:
        total_score: {type: number, nullable: true, x-go-name: Total, x-absent: true}
        F: {allOf: [{$ref: "#/components/schemas/FAIRPrinciple"}], x-go-name: Findable, x-absent: true}
        A: {allOf: [{$ref: "#/components/schemas/FAIRPrinciple"}], x-go-name: Accessible, x-absent: true}
        I: {allOf: [{$ref: "#/components/schemas/FAIRPrinciple"}], x-go-name: Interoperable, x-absent: true}
        R: {allOf: [{$ref: "#/components/schemas/FAIRPrinciple"}], x-go-name: Reusable, x-absent: true}
    FactSheet:
      description: "What an initiative proposed, beside where it has reported results."
      type: object
      properties:
        initiative_id: {type: integer, format: id, x-go-name: InitiativeID}
        initiative_stage_id: {type: integer, format: id, x-go-name: StageID}
        official_code: {type: string, x-go-name: Code}
        initiative_name: {type: string, x-go-name: Name}
        short_name: {type: string, nullable: true}
        action_area: {type: string, nullable: true}
        start_date: {type: string, description: As dd/mm/yyyy; see Period.}
        end_date: {type: string, description: As dd/mm/yyyy; see Period.}
        web_page: {type: string, nullable: true}
        iniative_lead: {type: string, nullable: true, x-go-name: Lead, description: "As \"First Last - email\"."}
        initiative_deputy: {type: string, nullable: true, x-go-name: Deputy}
        countriesProposal: {type: array, items: {$ref: "#/components/schemas/ProposedPlace"}, x-go-name: ProposedCountries}
        regionsProposal: {type: array, items: {$ref: "#/components/schemas/ProposedPlace"}, x-go-name: ProposedRegions}
        countrieReported: {type: array, items: {$ref: "#/components/schemas/ReportedCountries"}, x-go-name: ReportedCountries, description: One entry at most.}
        regionsReported: {type: array, items: {$ref: "#/components/schemas/ReportedRegions"}, x-go-name: ReportedRegions, description: One entry at most.}
        eoiOutcome: {type: array, items: {$ref: "#/components/schemas/InitiativeOutcome"}, x-go-name: Outcomes}
        budgetProposal: {type: array, items: {$ref: "#/components/schemas/YearBudget"}, x-go-name: ProposedBudget}
        budgetAnaPlan: {type: array, items: {$ref: "#/components/schemas/YearBudget"}, x-go-name: PlannedBudget}
        climateGenderScore: {type: array, items: {$ref: "#/components/schemas/InitiativeScores"}, x-go-name: Scores}
    FlatMappings:
      description: "The programs of a result, and its mappings as flat rows."
      type: object
      properties:
        contributing_initiatives: {allOf: [{$ref: "#/components/schemas/ContributingPrograms"}], x-go-name: Programs}
        contributing_and_primary_initiative: {type: array, items: {$ref: "#/components/schemas/ResultProgram"}, x-go-name: AllPrograms, description: The owner and the accepted contributors.}
        result_toc_result: {allOf: [{$ref: "#/components/schemas/FlatProgramMapping"}], x-go-name: ToC, description: The owner's mapping.}
        contributors_result_toc_result: {type: array, items: {$ref: "#/components/schemas/FlatProgramMapping"}, x-go-name: ContributorToCs, description: "One for each accepted, then each invited program."}
        impacts: {type: array, items: {$ref: "#/components/schemas/MappedImpactArea"}, nullable: true, x-go-name: ImpactAreas, description: This and the targets are set only for a result of LevelImpact.}
        impactsTarge: {type: array, items: {$ref: "#/components/schemas/LinkedGlobalTarget"}, nullable: true, x-go-name: GlobalTargets}
        sdgTargets: {type: array, items: {$ref: "#/components/schemas/LinkedSDGTarget"}, nullable: true, x-go-name: SDGTargets}
    FlatProgramMapping:
      description: One program's mappings of a result. An accepted contributor without any has no id or name.
      type: object
      properties:
        initiative_id: {type: integer, format: id, x-go-name: ProgramID, x-absent: true}
        official_code: {type: string, x-go-name: ProgramCode, x-absent: true}
        short_name: {type: string, x-go-name: ProgramShortName, x-absent: true}
        result_toc_results: {type: array, items: {$ref: "#/components/schemas/MappingRow"}, x-go-name: Rows}
    Folder:
      description: A link to the folder that holds one type of report for a phase.
      type: object
      properties:
        result_folders_id: {type: string, format: id, x-go-name: ID}
        folder_path: {type: string, x-go-name: URL}
        folder_type_id: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-name: TypeID}
        phase_id: {format: either-id, oneOf: [{type: integer}, {type: string}]}
        justification: {type: string, nullable: true}
        is_active: {type: boolean, x-go-name: Active}
        created_date: {type: string, format: date-time, x-go-name: CreatedAt}
    FolderKind:
      description: A folder type that lists can be filtered by.
      type: string
      enum: [type-one-report]
      x-enum-varnames: [FolderTypeOneReport]
      x-enum-labels: [Type 1 report]
    FolderState:
      description: Whether a folder or its type is in use.
      type: string
      enum: [active, inactive]
      x-enum-varnames: [FolderActive, FolderInactive]
      x-enum-labels: [Active, Inactive]
    FolderType:
      description: A type of report folder.
      type: object
      properties:
        result_folders_type_id: {type: string, format: id, x-go-name: ID}
        name: {type: string}
        justification: {type: string, nullable: true}
        is_active: {type: boolean, x-go-name: Active}
        created_date: {type: string, format: date-time, x-go-name: CreatedAt}
    FundingSource:
      description: How a result was funded.
      type: string
      enum: [W1/W2, W3/Bilaterals]
      x-enum-varnames: [FundingPooled, FundingBilateral]
      x-enum-labels: [W1/W2, W3/Bilaterals]
    GeneralInformation:
      description: The first section of a result.
      type: object
      properties:
        result_id: {type: string, format: id, x-go-name: ResultID}
        result_name: {type: string, x-go-name: Title}
        result_description: {type: string, nullable: true, x-go-name: Description}
        result_type_id: {type: integer, format: id, x-set: ResultType, x-go-name: Type}
        result_type_name: {type: string, x-go-name: TypeName}
        result_level_id: {type: integer, format: id, x-set: ResultLevel, x-go-name: Level}
        result_level_name: {type: string, x-go-name: LevelName}
        initiative_id: {type: integer, format: id, x-go-name: OwnerLinkID, description: The row that ties the result to its owner. It is not the program's id.}
        phase_name: {type: string}
        phase_year: {type: integer, nullable: true, x-go-name: PhaseYear, x-go-optional: false}
        is_replicated: {type: integer, format: flag, nullable: true, x-go-name: Carried, x-go-optional: false}
        gender_tag_id: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: GenderTag}
        gender_impact_area_id: {type: array, items: {type: string, format: id}, x-go-name: GenderComponentIDs}
        climate_change_tag_id: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: ClimateTag}
        climate_impact_area_id: {type: array, items: {type: string, format: id}, x-go-name: ClimateComponentIDs}
        nutrition_tag_level_id: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: NutritionTag}
        nutrition_impact_area_id: {type: array, items: {type: string, format: id}, x-go-name: NutritionComponentIDs}
        environmental_biodiversity_tag_level_id: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: EnvironmentTag}
        environmental_biodiversity_impact_area_id: {type: array, items: {type: string, format: id}, x-go-name: EnvironmentComponentIDs}
        poverty_tag_level_id: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: PovertyTag}
        poverty_impact_area_id: {type: array, items: {type: string, format: id}, x-go-name: PovertyComponentIDs}
        is_krs: {type: boolean, x-go-name: KeyStory, description: Whether it is a key result story.}
        krs_url: {type: string, nullable: true, x-go-name: KeyStoryURL}
        lead_contact_person: {type: string, nullable: true, x-go-name: ContactName}
        lead_contact_person_data: {allOf: [{$ref: "#/components/schemas/StaffMember"}], nullable: true, x-go-name: Contact}
        institutions: {type: array, items: {$ref: "#/components/schemas/ActorInstitution"}, x-go-name: Actors}
        institutions_type: {type: array, items: {$ref: "#/components/schemas/ActorInstitutionType"}, x-go-name: ActorTypes}
        is_discontinued: {type: integer, format: flag, nullable: true, x-go-name: Discontinued}
        discontinued_options: {type: array, items: {$ref: "#/components/schemas/Discontinuation"}, x-go-name: Discontinuations}
    GeoScope:
      description: How wide an area a result concerns.
      type: integer
      enum: [1, 2, 3, 4, 5, 50]
      x-enum-varnames: [GeoGlobal, GeoRegional, GeoMultiNational, GeoNational, GeoSubnational, GeoToBeDetermined]
      x-enum-labels: [Global, Regional, Multi-national, National, Sub-national, To be determined]
    GeoScopeInfo:
      description: Describes a geographic scope.
      type: object
      properties:
        id: {type: integer, format: id, x-set: GeoScope, x-go-name: ID}
        name: {type: string}
        description: {type: string, nullable: true}
    Geography:
      description: Where a result applies. The extra scope is where an innovation could apply besides.
      type: object
      properties:
        geo_scope_id: {type: integer, format: id, x-set: GeoScope, x-go-name: GeoScope, description: "0 until saved. One country reads as GeoMultiNational, like several."}
        has_regions: {type: boolean, nullable: true}
        regions: {type: array, items: {$ref: "#/components/schemas/ResultRegion"}}
        has_countries: {type: boolean, nullable: true}
        countries: {type: array, items: {$ref: "#/components/schemas/ResultCountry"}}
        has_extra_geo_scope: {type: boolean, nullable: true, x-go-name: HasExtraGeoScope}
        extra_geo_scope_id: {type: integer, format: id, x-set: GeoScope, nullable: true, x-go-name: ExtraGeoScope}
        has_extra_regions: {type: boolean, nullable: true}
        extra_regions: {type: array, items: {$ref: "#/components/schemas/ResultRegion"}}
        has_extra_countries: {type: boolean, nullable: true}
        extra_countries: {type: array, items: {$ref: "#/components/schemas/ResultCountry"}}
    GlobalTarget:
      description: A 2030 target of an impact area.
      type: object
      properties:
        targetId: {type: integer, format: id, x-go-name: ID}
        target: {type: string, x-go-name: Statement}
        impactAreaId: {type: integer, format: id, x-go-name: ImpactAreaID}
        name: {type: string, x-go-name: ImpactAreaName}
    GlobalTargetInput:
      description: Names an impact area's global target.
      type: object
      properties:
        targetId: {type: integer, format: id, x-go-name: ID, x-go-always: true}
    GrantRoleRequest:
      description: Names a role and where it is held.
      type: object
      properties:
        user: {type: integer, format: id, x-go-name: UserID, x-go-always: true, x-go-from: argument}
        role: {type: integer, format: id, x-set: Role, x-go-name: Role, x-go-always: true}
        target: {allOf: [{$ref: "#/components/schemas/RoleTarget"}], x-go-always: true}
    HeldRole:
      description: "A role that a user holds, and where."
      type: object
      properties:
        role_id: {type: integer, format: id, x-set: Role, x-go-name: Role}
        description: {type: string, x-go-name: RoleName}
        role_level_id: {type: integer, format: id, x-set: Scope, x-go-name: Scope}
        role_level_name: {type: string, x-go-name: ScopeName}
        initiative_id: {type: integer, format: id, nullable: true, x-go-name: ProgramID, x-absent: true}
        action_area_id: {type: integer, format: id, nullable: true, x-go-name: ActionAreaID, x-absent: true}
    Identity:
      description: The user that a token names.
      x-go-manual: true
      type: object
      properties:
        id: {type: integer, format: id}
        email: {type: string}
        first_name: {type: string, x-absent: true}
        last_name: {type: string, x-absent: true}
    ImpactAreaComponent:
      description: A part of an impact area that a Principal tag can name.
      type: object
      properties:
        id: {type: string, format: id}
        name: {type: string}
        impact_area: {type: string, x-go-name: ImpactArea, description: "Gender, Climate, Nutrition, Environmental or Poverty."}
        is_active: {type: boolean, x-go-name: Active}
    ImpactAreaIndicator:
      description: Measures progress in an impact area.
      type: object
      properties:
        id: {type: integer, format: id}
        name: {type: string}
        indicator_statement: {type: string, x-go-name: Statement}
        impact_area_id: {type: integer, format: id, x-go-name: ImpactAreaID}
        target_year: {type: integer}
        target_unit: {type: string}
        value: {type: number, nullable: true, x-go-name: TargetValue}
        is_aplicable_projected_benefits: {type: integer, format: flag, x-go-name: ProjectedBenefits, description: Whether projected benefits use it.}
    ImpactLinks:
      description: What a result is linked to beyond ToC nodes.
      type: object
      properties:
        action: {type: array, items: {$ref: "#/components/schemas/ActionAreaOutcome"}, x-go-name: ActionAreaOutcomes}
        consImpactTarget: {type: array, items: {$ref: "#/components/schemas/LinkedGlobalTarget"}, x-go-name: GlobalTargets}
        consSdgTargets: {type: array, items: {$ref: "#/components/schemas/LinkedSDGTarget"}, x-go-name: SDGTargets}
    ImpactLinksInput:
      description: "What one program links an action area outcome to. The targets are the result's, so the last entry's stay."
      type: object
      properties:
        init: {type: integer, format: id, x-go-name: ProgramID, x-go-always: true}
        action: {type: array, items: {$ref: "#/components/schemas/ActionAreaOutcomeInput"}, x-go-name: OutcomeIDs, x-go-inline: true, x-go-always: true, description: Action area outcomes.}
        consImpactTarget: {type: array, items: {$ref: "#/components/schemas/GlobalTargetInput"}, x-go-name: GlobalTargetIDs, x-go-inline: true, x-go-always: true}
        consSdgTargets: {type: array, items: {$ref: "#/components/schemas/SDGTargetInput"}, x-go-name: SDGTargets, x-go-always: true}
    Inbox:
      description: A user's notifications and the recent announcements.
      type: object
      properties:
        notificationsPending: {type: array, items: {$ref: "#/components/schemas/Notification"}, x-go-name: Unread}
        notificationsViewed: {type: array, items: {$ref: "#/components/schemas/Notification"}, x-go-name: Read}
        notificationAnnouncement: {type: array, items: {$ref: "#/components/schemas/Announcement"}, x-go-name: Announcements}
    Indicator:
      description: A measure of a ToC node.
      type: object
      properties:
        indicator_id: {type: integer, format: id, x-go-name: ID}
        related_node_id: {type: string, x-go-name: Key, description: The text id by which a result's mapping names the indicator.}
        toc_result_indicator_id: {type: string, x-go-name: SourceKey, description: Its id in the ToC tool.}
        indicator_description: {type: string, x-go-name: Description}
        unit_messurament: {type: string, x-go-name: Unit}
        type_value: {type: string, x-go-name: Kind}
        type_name: {type: string, nullable: true, x-go-name: KindName}
        location: {type: string, x-go-name: Location}
    IndicatorDetail:
      description: An indicator with the results that report against its targets.
      type: object
      properties:
        toc_results_indicator_id: {type: string, x-go-name: Key}
        indicator_description: {type: string, x-go-name: Description}
        unit_messurament: {type: string, x-go-name: Unit}
        location: {type: string, x-go-name: Location}
        full_geo: {type: string, nullable: true, x-go-name: Places}
        phase: {type: string, x-go-name: ToCPhaseID}
        type_value: {type: string, x-go-name: Kind}
        statement: {type: string, x-go-name: KindName}
        number_result_type: {type: integer, format: id, x-set: ResultType, x-go-name: ResultType, description: "The type of result that it counted in 2022-2024, or zero."}
        type: {type: string, x-go-name: ResultTypeName}
        result: {allOf: [{$ref: "#/components/schemas/IndicatorSubject"}], x-go-name: Result, x-absent: true, description: The result that was asked about.}
        targets: {type: array, items: {$ref: "#/components/schemas/TargetDetail"}, x-go-name: Targets, description: Only those dated by a full date in the result's year.}
        is_calculable: {type: boolean, nullable: true, x-go-name: Calculable, x-go-optional: false, description: Whether the target is a number.}
        total: {type: number, nullable: true, x-go-name: Total}
    IndicatorProgress:
      description: An indicator with this year's target and what has been achieved.
      type: object
      allOf: [{$ref: "#/components/schemas/Indicator"}]
      properties:
        target_value_sum: {type: string, format: amount, x-go-name: Target, description: In whole numbers.}
        actual_achieved_value_sum: {type: number, x-go-name: Achieved, description: The sum over quality assessed and approved results.}
        progress_percentage: {type: string, format: percent, x-go-name: Percent, description: "Achieved over the target, to one decimal. It may pass 100."}
        number_target: {format: either-count, oneOf: [{type: integer}, {type: string}], nullable: true, x-go-name: TargetNumber, x-go-optional: false}
        target_date: {format: either-text, oneOf: [{type: string}, {type: number}], nullable: true, x-go-name: TargetDate, description: "A year, or a full date."}
        target_value: {format: either-text, oneOf: [{type: string}, {type: number}], nullable: true, x-go-name: TargetText, description: The target as the program wrote it.}
        result_level_id: {type: integer, format: id, x-set: ResultLevel, x-go-name: ResultLevel}
        result_type_id: {type: integer, format: id, x-set: ResultType, nullable: true, x-go-name: ResultType, description: "The type of result that it counts, if there is one."}
        result_type_name: {type: string, nullable: true, x-go-name: ResultTypeName}
        center_id: {type: integer, format: id, nullable: true, x-go-name: CenterInstitutionID}
        center_acronym: {type: string, nullable: true, x-go-name: CenterAcronym}
        targets_by_center: {allOf: [{$ref: "#/components/schemas/CenterTargetList"}], x-go-name: ByCenter, x-absent: true, description: Only in an area of work.}
    IndicatorReport:
      description: What a result adds to an indicator.
      type: object
      properties:
        indicator_id: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-name: IndicatorID, x-go-always: true, x-go-mock-type: "opt.Either[string]"}
        contributing_indicator: {type: number, x-go-name: Contribution, description: Needs TargetNumber and TargetYear. PRMS keeps two decimals.}
        number_target: {format: either-count, oneOf: [{type: integer}, {type: string}], x-go-name: TargetNumber, x-go-mock-type: "opt.Either[string]"}
        target_date: {type: string, format: count, x-go-name: TargetYear, x-go-optional: false, x-go-mock-type: "opt.Either[string]", description: Only amounts of the active year count.}
        id: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-name: ID, x-go-hidden: true, x-go-mock-type: "opt.Either[string]"}
    IndicatorResult:
      description: A result that counts towards an indicator.
      type: object
      properties:
        result_id: {type: integer, format: id, x-go-name: ID}
        result_code: {type: string, format: id, x-go-name: Code}
        title: {type: string, x-go-name: Title}
        status_id: {type: integer, format: id, x-set: ResultStatus, x-go-name: Status}
        status_name: {type: string, x-go-name: StatusName}
        version_id: {type: string, format: id, x-go-name: PhaseID}
        role_id: {type: integer, format: id, x-set: Role, nullable: true, x-go-name: Role, description: "The caller's role in the owning program, or else in the application."}
        contributing_indicator: {type: number, nullable: true, x-go-name: Contribution}
    IndicatorResultList:
      description: The results that count towards an indicator.
      x-go-private: true
      type: object
      properties:
        contributors: {type: array, items: {$ref: "#/components/schemas/IndicatorResult"}, x-go-name: Results}
        resultTocResultId: {type: integer, format: id, x-go-name: NodeID}
        tocResultIndicatorId: {type: string, x-go-name: IndicatorKey}
    IndicatorSubject:
      description: A result with its type and phase.
      type: object
      properties:
        result_code: {type: string, format: id, x-go-name: Code}
        title: {type: string, x-go-name: Title}
        result_type_id: {type: integer, format: id, x-set: ResultType, x-go-name: Type}
        name: {type: string, x-go-name: TypeName}
        result_level_id: {type: integer, format: id, x-set: ResultLevel, x-go-name: Level}
        status_id: {type: string, format: id, x-set: ResultStatus, x-go-name: Status}
        source: {type: string, x-go-name: Source}
        reported_year_id: {type: integer, x-go-name: Year}
        is_active: {type: integer, format: flag, x-go-name: Active}
        in_qa: {type: integer, format: flag, x-go-name: InQA}
        is_replicated: {type: integer, format: flag, x-go-name: Carried}
        no_applicable_partner: {type: integer, format: flag, x-go-name: NoPartners}
        version_id: {type: string, format: id, x-go-name: PhaseID}
        phase_name: {type: string, x-go-name: PhaseName}
        phase_year: {type: integer, x-go-name: PhaseYear}
        status: {type: integer, format: flag, x-go-name: PhaseOpen}
        toc_pahse_id: {type: string, nullable: true, x-go-name: ToCPhaseID}
        portfolio_id: {type: integer, format: id, nullable: true, x-go-name: PortfolioID}
    InitiativeOutcome:
      description: An outcome that an initiative means to reach by its end.
      type: object
      properties:
        id: {type: integer, format: id}
        initvStgId: {type: integer, format: id, x-go-name: StageID}
        type_name: {type: string}
        result_type: {type: integer, format: id, x-go-name: TypeID, description: "In the proposal database's numbering, not a ResultType."}
        result_title: {type: string, x-go-name: Title}
        result_description: {type: string, x-go-name: Description}
        is_global: {type: integer, format: flag, x-go-name: Global}
        active: {type: integer, format: flag}
    InitiativeScores:
      description: Are an initiative's climate and gender markers.
      type: object
      properties:
        ID: {type: string, x-go-name: InitiativeCode}
        initiative_id: {type: integer, format: id, x-go-name: InitiativeID}
        adaptation_score: {type: string, nullable: true, x-go-name: Adaptation, description: "Such as \"Score 2\"."}
        adaptation_desc: {type: string, nullable: true, x-go-name: AdaptationText}
        mitigation_score: {type: string, nullable: true, x-go-name: Mitigation}
        mitigation_desc: {type: string, nullable: true, x-go-name: MitigationText}
        gender_score: {type: string, nullable: true, x-go-name: Gender}
        gender_desc: {type: string, nullable: true, x-go-name: GenderText}
    InnovationAssessment:
      description: The levels of one innovation in one package.
      type: object
      properties:
        result_by_innovation_package_id: {type: string, format: id, x-go-name: LinkID, description: The row that puts it in this package.}
        result_innovation_package_id: {type: string, format: id, x-go-name: PackageID}
        result_id: {type: string, format: id, x-go-name: ResultID}
        obj_result: {allOf: [{$ref: "#/components/schemas/ResultRecord"}], x-go-name: Result}
        ipsr_role_id: {type: string, format: id, x-go-name: RoleID, description: "1 for the core innovation, 2 for a complementary one."}
        readiness_level_evidence_based: {type: integer, format: id, x-set: Readiness, nullable: true, x-go-name: Readiness, description: The level that the evidence supports.}
        obj_readiness_level_evidence_based: {allOf: [{$ref: "#/components/schemas/ReadinessInfo"}], nullable: true, x-go-name: ReadinessInfo}
        readinees_evidence_link: {type: string, nullable: true, x-go-name: ReadinessURL}
        readiness_details_of_evidence: {type: string, nullable: true, x-go-name: ReadinessDetails}
        use_level_evidence_based: {type: string, format: id, x-set: UseLevel, nullable: true, x-go-name: Use, description: The level that the evidence supports.}
        obj_use_level_evidence_based: {allOf: [{$ref: "#/components/schemas/UseLevelInfo"}], nullable: true, x-go-name: UseInfo}
        use_evidence_link: {type: string, nullable: true, x-go-name: UseURL}
        use_details_of_evidence: {type: string, nullable: true, x-go-name: UseDetails}
        current_innovation_readiness_level: {type: integer, format: id, x-set: Readiness, nullable: true, x-go-name: CurrentReadiness, description: This and the next three are what the expert workshop found.}
        current_innovation_use_level: {type: string, format: id, x-set: UseLevel, nullable: true, x-go-name: CurrentUse}
        potential_innovation_readiness_level: {type: integer, format: id, x-set: Readiness, nullable: true, x-go-name: PotentialReadiness}
        potential_innovation_use_level: {type: string, format: id, x-set: UseLevel, nullable: true, x-go-name: PotentialUse}
        is_active: {type: boolean, x-go-name: Active}
    InnovationAssessmentInput:
      description: Sets the levels of one innovation in a package. Fields that are left out stay as they are.
      type: object
      properties:
        result_id: {type: integer, format: id, x-go-name: ResultID, description: Names a complementary innovation. The core needs no id.}
        result_by_innovation_package_id: {type: integer, format: id, x-go-name: LinkID, description: Names it by its row in the package instead.}
        readiness_level_evidence_based: {type: integer, format: id, x-set: Readiness, x-go-name: Readiness, description: Above Readiness0 it needs a ReadinessURL.}
        readinees_evidence_link: {type: string, nullable: true, x-go-name: ReadinessURL}
        readiness_details_of_evidence: {type: string, nullable: true, x-go-name: ReadinessDetails}
        use_level_evidence_based: {type: integer, format: id, x-set: UseLevel, x-go-name: Use, description: Above Use0 it needs a UseURL.}
        use_evidence_link: {type: string, nullable: true, x-go-name: UseURL}
        use_details_of_evidence: {type: string, nullable: true, x-go-name: UseDetails}
        current_innovation_readiness_level: {type: integer, format: id, x-set: Readiness, x-go-name: CurrentReadiness, description: This and the next three are what the expert workshop found.}
        current_innovation_use_level: {type: integer, format: id, x-set: UseLevel, x-go-name: CurrentUse}
        potential_innovation_readiness_level: {type: integer, format: id, x-set: Readiness, x-go-name: PotentialReadiness}
        potential_innovation_use_level: {type: integer, format: id, x-set: UseLevel, x-go-name: PotentialUse}
    InnovationCharacter:
      description: How far an innovation departs from what came before.
      type: integer
      enum: [1, 2, 3]
      x-enum-varnames: [CharacterIncremental, CharacterRadical, CharacterDisruptive]
      x-enum-labels: [Incremental, Radical, Disruptive]
    InnovationCharacterInfo:
      description: Describes how far an innovation departs from what came before.
      type: object
      properties:
        id: {type: integer, format: id, x-set: InnovationCharacter}
        name: {type: string}
        definition: {type: string, nullable: true}
    InnovationDevelopment:
      description: The section of an innovation being developed.
      type: object
      properties:
        result_innovation_dev_id: {type: integer, format: id, x-go-name: ID}
        results_id: {type: string, format: id, x-go-name: ResultID}
        result: {allOf: [{$ref: "#/components/schemas/Result"}], nullable: true, x-go-name: Result, x-absent: true}
        short_title: {type: string, nullable: true}
        innovation_characterization_id: {type: integer, format: id, x-set: InnovationCharacter, nullable: true, x-go-name: Character}
        innovation_nature_id: {type: integer, format: id, x-set: InnovationNature, nullable: true, x-go-name: Nature}
        is_new_variety: {type: boolean, nullable: true, x-go-name: NewVariety}
        number_of_varieties: {type: string, format: count, nullable: true, x-go-name: Varieties}
        innovation_developers: {type: string, nullable: true, x-go-name: Developers}
        innovation_collaborators: {type: string, nullable: true, x-go-name: Collaborators}
        innovation_acknowledgement: {type: string, nullable: true, x-go-name: Acknowledgement}
        innovation_readiness_level_id: {type: integer, format: id, x-set: Readiness, nullable: true, x-go-name: Readiness}
        previous_irl: {type: integer, format: id, x-set: Readiness, nullable: true, x-go-name: PreviousReadiness, description: In the phase before.}
        readiness_level: {type: string, nullable: true, x-go-name: ReadinessText}
        evidences_justification: {type: string, nullable: true, x-go-name: ReadinessJustification}
        innovation_pdf: {type: integer, format: flag, nullable: true, x-go-name: PublishProfile, description: Whether the innovation's profile is to be published as a PDF.}
        has_scaling_studies: {type: integer, format: flag, nullable: true}
        scaling_studies_urls: {type: array, items: {type: string}, x-go-name: ScalingStudyURLs, description: Empty below Readiness6.}
        innovation_user_to_be_determined: {type: integer, format: flag, nullable: true, x-go-name: UsersUndecided}
        innovatonUse: {allOf: [{$ref: "#/components/schemas/InnovationUsers"}], x-go-name: Users, description: The expected users.}
        initiative_expected_investment: {type: array, items: {$ref: "#/components/schemas/ProgramBudget"}, x-go-name: ProgramBudgets}
        bilateral_expected_investment: {type: array, items: {$ref: "#/components/schemas/ProjectBudget"}, x-go-name: ProjectBudgets}
        institutions_expected_investment: {type: array, items: {$ref: "#/components/schemas/PartnerBudget"}, x-go-name: PartnerBudgets}
        reference_materials: {type: array, items: {$ref: "#/components/schemas/ReferenceMaterial"}}
        pictures: {type: array, items: {$ref: "#/components/schemas/ReferenceMaterial"}}
        has_lead_center: {type: boolean}
        ip_support_center_id: {type: string, nullable: true, x-go-name: IPSupportCenter, description: "A center's code: the lead center's, if there is one."}
        is_active: {type: integer, format: flag, x-go-name: Active}
        created_by: {type: integer, format: id, x-go-name: CreatedBy}
        created_date: {type: string, format: date-time, x-go-name: CreatedAt}
        last_updated_by: {type: integer, format: id, nullable: true, x-go-name: UpdatedBy}
        last_updated_date: {type: string, format: date-time, nullable: true, x-go-name: UpdatedAt}
    InnovationLinks:
      description: Says whether a policy change is linked to innovations.
      type: object
      properties:
        linked_innovation_dev: {type: boolean, x-go-name: Development, x-go-always: true}
        linked_innovation_use: {type: boolean, x-go-name: Use, x-go-always: true}
    InnovationNature:
      description: The kind of thing that an innovation is.
      type: integer
      enum: [12, 13, 14, 15]
      x-enum-varnames: [NatureTechnological, NatureCapacityDevelopment, NaturePolicy, NatureOther]
      x-enum-labels: [Technological, Capacity development, "Policy, organizational or institutional", Other]
    InnovationNatureInfo:
      description: "Describes a kind of innovation, such as technological."
      type: object
      properties:
        code: {type: integer, format: id, x-set: InnovationNature, x-go-name: ID}
        name: {type: string}
        definition: {type: string, nullable: true}
    InnovationUse:
      description: The section of an innovation in use. The embedded users are those of today.
      type: object
      allOf: [{$ref: "#/components/schemas/InnovationUsers"}]
      properties:
        result_innovation_use_id: {type: integer, format: id, x-go-name: ID}
        results_id: {type: string, format: id, x-go-name: ResultID}
        level: {type: integer, x-go-name: Level, description: "From 0 to 9, as it was saved."}
        innovation_use_level_id: {type: string, format: id, x-set: UseLevel, x-go-name: CatalogID, description: "The level's row in the catalog. It is not the level, and Save does not take it."}
        readiness_level_explanation: {type: string, nullable: true, x-go-name: LevelExplanation}
        has_innovation_link: {type: integer, format: flag, nullable: true}
        linked_results: {type: array, items: {type: string, format: id, nullable: true}, x-go-name: LinkedResultIDs}
        has_scaling_studies: {format: either-flag, oneOf: [{type: boolean}, {type: integer}, {type: string}], x-go-name: HasScalingStudies}
        scaling_studies_urls: {type: array, items: {type: string}, x-go-name: ScalingStudyURLs}
        innov_use_to_be_determined: {type: integer, format: flag, nullable: true, x-go-name: UsersUndecided}
        innovation_use_2030: {allOf: [{$ref: "#/components/schemas/InnovationUsers"}], x-go-name: By2030}
        innov_use_2030_to_be_determined: {type: integer, format: flag, nullable: true, x-go-name: By2030Undecided}
        investment_programs: {type: array, items: {$ref: "#/components/schemas/Investment"}, x-go-name: ProgramInvestments}
        investment_bilateral: {type: array, items: {$ref: "#/components/schemas/Investment"}, x-go-name: ProjectInvestments}
        investment_partners: {type: array, items: {$ref: "#/components/schemas/Investment"}, x-go-name: PartnerInvestments}
        is_discontinued: {type: integer, format: flag, nullable: true, x-go-name: Discontinued}
        discontinued_options: {type: array, items: {$ref: "#/components/schemas/Discontinuation"}, x-go-name: Discontinuations}
    InnovationUsers:
      description: "Lists who uses an innovation, or is expected to."
      type: object
      properties:
        actors: {type: array, items: {$ref: "#/components/schemas/Actor"}}
        organization: {type: array, items: {$ref: "#/components/schemas/UserOrganization"}, x-go-name: Organizations}
        measures: {type: array, items: {$ref: "#/components/schemas/Measure"}}
    InnovationUsersInput:
      description: "Adds, changes and removes users of an innovation. Rows that are not listed stay."
      type: object
      properties:
        actors: {type: array, items: {$ref: "#/components/schemas/ActorInput"}}
        organization: {type: array, items: {$ref: "#/components/schemas/UserOrganizationInput"}, x-go-name: Organizations}
        measures: {type: array, items: {$ref: "#/components/schemas/MeasureInput"}}
    Institution:
      description: An organization that can be a partner.
      type: object
      properties:
        institutions_id: {type: integer, format: id, x-go-name: ID}
        institutions_name: {type: string, x-go-name: Name}
        institutions_acronym: {type: string, nullable: true, x-go-name: Acronym}
        website_link: {type: string, nullable: true, x-go-name: Website}
        institutions_type_id: {type: integer, format: id, x-go-name: TypeID}
        institutions_type_name: {type: string, x-go-name: TypeName}
        headquarter_name: {type: string, nullable: true, x-go-name: Headquarters, description: The country's name.}
        is_center: {type: integer, format: flag, x-go-name: Center}
    InstitutionRef:
      description: An institution's id and names.
      type: object
      properties:
        id: {type: integer, format: id, x-go-name: ID}
        name: {type: string, x-go-name: Name}
        acronym: {type: string, nullable: true, x-go-name: Acronym}
    InstitutionTicket:
      description: Is CLARISA's record of a request for a new institution.
      type: object
      properties:
        id: {type: integer, format: id}
        requestStatus: {type: string, x-go-name: Status}
        partnerName: {type: string, x-go-name: Name, x-absent: true}
        acronym: {type: string, x-absent: true}
        webPage: {type: string, x-go-name: Website, x-absent: true}
        requestSource: {type: string, x-go-name: ProgramCode}
        externalUserMail: {type: string, x-go-name: RequesterEmail}
        externalUserName: {type: string, x-go-name: RequesterName}
        externalUserComments: {type: string, x-go-name: Comments, x-absent: true}
    InstitutionType:
      description: A kind of institution.
      type: object
      properties:
        institutions_type_id: {type: integer, format: id, x-go-name: ID}
        institutions_type_name: {type: string, x-go-name: Name}
        is_legacy: {format: either-flag, oneOf: [{type: boolean}, {type: integer}, {type: string}], x-go-name: Legacy, description: "Retired, and kept for old results."}
    InstitutionTypeChain:
      description: An institution type with the broader types above it.
      type: object
      properties:
        code: {type: integer, format: id, x-go-name: ID}
        name: {type: string}
        id_parent: {type: integer, format: id, nullable: true, x-go-name: ParentID}
        is_legacy: {type: boolean, x-go-name: Legacy}
        obj_parent: {allOf: [{$ref: "#/components/schemas/InstitutionTypeChain"}], nullable: true, x-go-name: Parent, x-absent: true}
    InstitutionTypeNode:
      description: A kind of institution in the tree of kinds.
      type: object
      properties:
        code: {type: integer, format: id, x-go-name: ID}
        name: {type: string}
        is_legacy: {type: boolean, x-go-name: Legacy}
        id_parent: {type: integer, format: id, nullable: true, x-go-name: ParentID, x-absent: true, description: Only the second level has it.}
        childrens: {type: array, items: {$ref: "#/components/schemas/InstitutionTypeNode"}, x-go-name: Subtypes, x-absent: true, description: A top kind's most specific subtypes.}
    InvestingPartnerInput:
      description: Sets what a partner of a package expects to invest in it.
      type: object
      properties:
        obj_result_institution: {allOf: [{$ref: "#/components/schemas/PartnerKey"}], x-go-name: InstitutionID, x-go-inline: true, x-go-always: true}
        result_institution_id: {type: integer, format: id, x-go-name: LinkID, description: Names the partner by a PartnerBudget's PartnerLinkID instead.}
        kind_cash: {type: number, nullable: true, x-go-name: Amount, description: "In US dollars; left out, it is cleared."}
        is_determined: {type: boolean, nullable: true, x-go-name: Undecided}
        is_active: {type: boolean, x-go-name: Active, description: False removes the row.}
    InvestingProgramInput:
      description: Sets what the owner or a contributing program expects to invest in a package.
      type: object
      properties:
        obj_result_initiative: {allOf: [{$ref: "#/components/schemas/ProgramKey"}], x-go-name: ProgramID, x-go-inline: true, x-go-always: true}
        kind_cash: {type: number, nullable: true, x-go-name: Amount, description: "In US dollars; left out, it is cleared. The step is incomplete while an investor has neither it nor Undecided."}
        is_determined: {type: boolean, nullable: true, x-go-name: Undecided, description: True clears the amount.}
        is_active: {type: boolean, x-go-name: Active, description: False removes the row for good.}
        result_initiative_id: {type: integer, format: id, x-go-name: LinkID, x-go-hidden: true}
    InvestingProjectInput:
      description: Sets what a bilateral project of a package expects to invest in it.
      type: object
      properties:
        obj_result_project: {allOf: [{$ref: "#/components/schemas/ProjectKey"}], x-go-name: ProjectID, x-go-inline: true, x-go-always: true}
        kind_cash: {type: number, nullable: true, x-go-name: Amount, description: "In US dollars; left out, it is cleared."}
        is_determined: {type: boolean, nullable: true, x-go-name: Undecided, description: True clears the amount.}
        is_active: {type: boolean, x-go-name: Active, description: False removes the row.}
        result_project_id: {type: integer, format: id, x-go-name: LinkID, x-go-hidden: true}
    Investment:
      description: "What a program, project or partner puts into the use of an innovation."
      type: object
      properties:
        id: {format: either-id, oneOf: [{type: integer}, {type: string}], nullable: true, x-go-name: InvestorID, description: "Of the program, project or institution."}
        official_code: {type: string, nullable: true, x-go-name: Code, description: A program's code or a partner's acronym.}
        name: {type: string, nullable: true}
        kind_cash: {type: number, nullable: true, x-go-name: Amount, description: "In US dollars, in cash and in kind."}
        is_determined: {type: boolean, nullable: true, x-go-name: Undecided, description: The amount is yet to be determined.}
    InvestmentInput:
      description: "Sets what a program, project or partner of the result puts into the use of an innovation."
      type: object
      properties:
        id: {type: integer, format: id, x-go-name: InvestorID, x-go-always: true, description: "Of the program, project or institution."}
        project_id: {type: integer, format: id, x-go-name: ProjectID, x-go-hidden: true}
        kind_cash: {type: number, nullable: true, x-go-name: Amount, description: In US dollars. Unset clears it.}
        is_determined: {type: boolean, nullable: true, x-go-name: Undecided, description: "True clears the amount, except a partner's."}
    InvitationInput:
      description: Names a program to invite as a contributor.
      type: object
      properties:
        initiative_id: {type: integer, format: id, x-go-name: ProgramID, x-go-always: true}
    InvitedProgram:
      description: A program whose contribution to a result awaits an answer.
      type: object
      properties:
        id: {type: integer, format: id}
        official_code: {type: string, x-go-name: Code}
        initiative_name: {type: string, x-go-name: Name}
        short_name: {type: string}
        share_result_request_id: {type: integer, format: id, x-go-name: RequestID}
        request_status_id: {type: integer, format: id, x-set: RequestStatus, x-go-name: Status}
        is_active: {type: integer, format: flag, x-go-name: Active}
    InvitedProgramInput:
      description: "Invites a program, or withdraws an invitation."
      type: object
      properties:
        id: {type: integer, format: id, x-go-always: true}
        is_active: {format: either-flag, oneOf: [{type: boolean}, {type: integer}, {type: string}], x-go-name: Active, x-go-always: true, description: False withdraws the request that RequestID names.}
        share_result_request_id: {type: integer, format: id, x-go-name: RequestID}
    KeyResultStory:
      description: "A result that an initiative highlights. Its lists are texts, joined with \"; \" or \"<br>\"."
      type: object
      properties:
        result_code: {type: string, format: id, x-go-name: ResultCode}
        result_title: {type: string, nullable: true, x-go-name: Heading, description: "The title after \"Result Code: 5001-\"."}
        is_impact: {type: integer, format: flag, x-go-name: Impact, description: Whether the result is an impact contribution.}
        primary_submitter: {type: string, x-go-name: Owner}
        contributing_initiative: {type: string, nullable: true, x-go-name: ContributingInitiatives}
        contributing_center: {type: string, nullable: true, x-go-name: Centers}
        contribution_external_partner: {type: string, nullable: true, x-go-name: Partners}
        countries: {type: string, nullable: true}
        web_legacy: {type: string, nullable: true, x-go-name: LegacyURL}
        impact_areas: {format: json-column, oneOf: [{type: array, items: {$ref: "#/components/schemas/StoryImpactArea"}}, {type: string}], nullable: true, x-go-name: ImpactAreas, x-go-mock-type: "opt.Of[string]"}
        global_targets: {type: string, nullable: true}
        impact_area_id: {type: integer, format: id, nullable: true, x-go-name: PrimaryImpactAreaID}
        other_impact_areas: {type: string, nullable: true}
    KnowledgeProduct:
      description: Is PRMS's copy of a publication's metadata. Its places are in the result's geography.
      type: object
      properties:
        id: {type: string, format: id, x-go-name: ID, description: "Of the knowledge product, not of the result."}
        handle: {type: string, nullable: true}
        title: {type: string, nullable: true, description: As first reported.}
        description: {type: string, nullable: true}
        type: {type: string, nullable: true}
        licence: {type: string, nullable: true, x-go-name: License}
        commodity: {type: string, nullable: true, x-go-name: Commodities, description: "Joined with \"; \"."}
        sponsor: {type: string, nullable: true, x-go-name: Sponsors, description: "Joined with \"; \"."}
        authors: {type: array, items: {$ref: "#/components/schemas/Author"}}
        keywords: {type: array, items: {type: string}}
        agrovoc_keywords: {type: array, items: {type: string}, x-go-name: AgrovocKeywords}
        institutions: {type: array, items: {$ref: "#/components/schemas/AuthorAffiliation"}, x-go-name: Affiliations}
        is_global_geoscope: {type: boolean, x-go-name: Global}
        metadata: {type: array, items: {$ref: "#/components/schemas/PublicationMetadata"}, description: "The repository's, then a citation index's."}
        metadataCG: {allOf: [{$ref: "#/components/schemas/PublicationMetadata"}], nullable: true, x-go-name: RepositoryMetadata}
        metadataWOS: {allOf: [{$ref: "#/components/schemas/PublicationMetadata"}], nullable: true, x-go-name: IndexMetadata, description: Empty if no index lists the publication.}
        altmetric_detail_url: {type: string, x-go-name: AltmetricURL, x-absent: true}
        altmetric_image_url: {type: string, nullable: true, x-go-name: AltmetricImageURL}
        fair_data: {allOf: [{$ref: "#/components/schemas/FAIRScores"}], x-go-name: FAIR}
        cgspace_phase_year: {type: integer, nullable: true, x-go-name: PhaseYear, description: The year of publication that the result's phase accepts.}
        is_melia: {type: boolean, x-go-name: MELIA}
        melia_previous_submitted: {type: boolean, nullable: true, x-go-name: MELIAPlanned}
        melia_type_id: {type: integer, format: id, nullable: true, x-go-name: MELIATypeID}
        ost_melia_study_id: {type: string, format: id, nullable: true, x-go-name: ProposalStudyID}
        toc_melia_study_id: {type: string, nullable: true, x-go-name: ToCStudyID}
        warnings: {type: array, items: {type: string}}
    LegacyLink:
      description: A link to a report from before PRMS.
      type: object
      properties:
        link_result_id: {type: string, format: id, x-go-name: LinkID}
        origin_result_id: {type: string, format: id, x-go-name: FromID}
        legacy_link: {type: string, nullable: true, x-go-name: URL}
    LegacyLinkInput:
      description: A link to a report from before PRMS.
      type: object
      properties:
        legacy_link: {type: string, x-go-name: URL, x-go-always: true}
    LevelTypes:
      description: A result level with the types that it allows.
      type: object
      allOf: [{$ref: "#/components/schemas/ResultLevelInfo"}]
      properties:
        result_type: {type: array, items: {$ref: "#/components/schemas/ResultTypeInfo"}, x-go-name: Types}
    LinkableResult:
      description: A result that an innovation may be linked to.
      type: object
      properties:
        id: {type: string, format: id}
        result_code: {type: string, format: id, x-go-name: Code}
        title: {type: string}
        name: {type: string, x-go-name: TypeName}
        phase_year: {type: integer, nullable: true, x-go-name: PhaseYear, x-go-optional: false}
        acronym: {type: string, x-go-name: PortfolioCode}
    LinkedGlobalTarget:
      description: An impact area's global target that a result or mapping is linked to.
      type: object
      allOf: [{$ref: "#/components/schemas/GlobalTarget"}]
      properties:
        result_impact_area_target_id: {type: integer, format: id, x-go-name: LinkID, x-absent: true}
        result_id: {type: string, format: id, x-go-name: ResultID, x-absent: true}
    LinkedPhase:
      description: A phase with the phases and the portfolio that it refers to.
      type: object
      allOf: [{$ref: "#/components/schemas/Phase"}]
      properties:
        obj_previous_phase: {allOf: [{$ref: "#/components/schemas/Phase"}], nullable: true, x-go-name: Previous}
        obj_reporting_phase: {allOf: [{$ref: "#/components/schemas/Phase"}], nullable: true, x-go-name: ReportingPhase}
        obj_portfolio: {allOf: [{$ref: "#/components/schemas/Portfolio"}], nullable: true, x-go-name: Portfolio}
        can_be_deleted: {type: boolean, x-go-name: Deletable, description: "No result is in the phase, and no other phase follows it."}
    LinkedResult:
      description: A result that another links to.
      type: object
      properties:
        link_result_id: {type: string, format: id, x-go-name: LinkID}
        origin_result_id: {type: string, format: id, x-go-name: FromID}
        id: {type: string, format: id}
        result_code: {type: string, format: id, x-go-name: Code}
        title: {type: string}
        description: {type: string, nullable: true}
        result_type_id: {type: integer, format: id, x-set: ResultType, x-go-name: Type}
        result_type: {type: string, x-go-name: TypeName}
        result_level_id: {type: integer, format: id, x-set: ResultLevel, x-go-name: Level}
        result_level: {type: string, x-go-name: LevelName}
        status_id: {type: string, format: id, x-set: ResultStatus, x-go-name: Status}
        status_name: {type: string}
        status: {type: integer, format: flag, x-go-name: Submitted}
        version_id: {type: string, format: id, x-go-name: PhaseID}
        phase_name: {type: string}
        reported_year_id: {type: integer, nullable: true, x-go-name: Year, x-go-optional: false}
        gender_tag_level_id: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: GenderTag}
        geographic_scope_id: {type: integer, format: id, x-set: GeoScope, nullable: true, x-go-name: GeoScope}
        has_regions: {type: integer, format: flag, nullable: true}
        has_countries: {type: integer, format: flag, nullable: true}
        no_applicable_partner: {type: integer, format: flag, x-go-name: NoPartners}
        is_active: {type: integer, format: flag, x-go-name: Active, description: False once the linked result is deleted.}
    LinkedSDGTarget:
      description: An SDG target that a result or mapping is linked to.
      type: object
      allOf: [{$ref: "#/components/schemas/SDGTarget"}]
      properties:
        financial_code: {type: string, x-go-name: GoalCode}
        full_name: {type: string, x-go-name: GoalName}
        short_name: {type: string, x-go-name: GoalShortName}
        result_sdg_target_id: {type: integer, format: id, x-go-name: LinkID, x-absent: true}
        result_id: {type: string, format: id, x-go-name: ResultID, x-absent: true}
    Links:
      description: What a result links to. Links go one way.
      type: object
      properties:
        links: {type: array, items: {$ref: "#/components/schemas/LinkedResult"}, x-go-name: Results}
        legacy_link: {type: array, items: {$ref: "#/components/schemas/LegacyLink"}, x-go-name: Legacy}
        linkedInnovation: {allOf: [{$ref: "#/components/schemas/InnovationLinks"}], x-go-name: Innovations}
    ListPartnerMatchesRequest:
      description: Selects the phase whose matches to list.
      type: object
      properties:
        phase_id: {type: integer, format: id, x-go-name: PhaseID, x-go-always: true, x-go-from: argument}
    ListedPackage:
      description: A package as lists show it.
      type: object
      properties:
        id: {type: string, format: id}
        result_code: {type: string, format: id, x-go-name: Code}
        title: {type: string}
        result_type_id: {type: integer, format: id, x-set: ResultType, x-go-name: Type}
        result_type: {type: string, x-go-name: TypeName}
        result_level_id: {type: integer, format: id, x-set: ResultLevel, x-go-name: Level}
        result_level_name: {type: string, x-go-name: LevelName}
        status: {type: string, x-go-name: StatusName}
        initiative_id: {type: integer, format: id, x-go-name: OwnerID}
        submitter_id: {type: integer, format: id, x-go-name: SubmitterID, description: The same as OwnerID.}
        official_code: {type: string, x-go-name: OwnerCode}
        role_id: {type: integer, format: id, x-set: Role, nullable: true, x-go-name: Role, x-absent: true, description: "The caller's role in the owning program, or 0. Only ListUnpaged gives it."}
        version_id: {type: string, format: id, x-go-name: PhaseID}
        phase_name: {type: string, nullable: true, description: "The phase's name and its portfolio's code, as in \"IPSR 2025 - P25\"."}
        phase_year: {type: integer, nullable: true, x-go-name: PhaseYear, x-go-optional: false}
        phase_status: {type: integer, format: flag, x-go-name: PhaseOpen}
        reported_year_id: {type: integer, nullable: true, x-go-name: Year, x-go-optional: false}
        reported_year: {type: integer, nullable: true, x-go-name: ReportedYear, x-go-optional: false, description: The same as Year.}
        is_new: {type: string, x-go-name: Badge, description: "\"New\" for a package of the active year."}
        portfolio_id: {type: integer, format: id, nullable: true, x-go-name: PortfolioID, description: The owner's portfolio.}
        portfolio_name: {type: string, nullable: true}
        acronym: {type: string, nullable: true, x-go-name: PortfolioCode}
        geographic_scope_id: {type: integer, format: id, x-set: GeoScope, nullable: true, x-go-name: GeoScope, description: "One country reads as GeoMultiNational, like several."}
        no_applicable_partner: {type: integer, format: flag, x-go-name: NoPartners}
        inQA: {type: integer, format: flag, x-go-name: InQA}
        create_first_name: {type: string, nullable: true, x-go-name: CreatorFirstName}
        create_last_name: {type: string, nullable: true, x-go-name: CreatorLastName}
        created_date: {type: string, format: date-time, x-go-name: CreatedAt}
        initiative_entity_map: {type: array, items: {$ref: "#/components/schemas/OwnerSuccessor"}, x-go-name: Successors, description: The programs that the package may be carried to.}
        initiative_entity_user: {type: array, items: {$ref: "#/components/schemas/CallerProgramRole"}, x-go-name: CallerRoles, description: The caller's roles in the 2025-2030 portfolio; the same on every package.}
    ListedResult:
      description: A result as lists show it.
      type: object
      properties:
        id: {type: string, format: id}
        result_code: {type: string, format: id, x-go-name: Code}
        title: {type: string}
        result_type_id: {type: integer, format: id, x-set: ResultType, x-go-name: Type}
        result_type: {type: string, x-go-name: TypeName}
        result_level_id: {type: integer, format: id, x-set: ResultLevel, x-go-name: Level}
        result_level_name: {type: string, x-go-name: LevelName}
        status_id: {type: string, format: id, x-set: ResultStatus, x-go-name: Status}
        status_name: {type: string}
        status: {type: integer, format: flag, x-go-name: Submitted}
        submitter_id: {type: integer, format: id, x-go-name: OwnerID}
        submitter: {type: string, x-go-name: OwnerCode}
        submitter_name: {type: string, x-go-name: OwnerName}
        submitter_short_name: {type: string, x-go-name: OwnerShortName}
        role_id: {type: integer, format: id, x-set: Role, nullable: true, x-go-name: Role, description: "The caller's role in the owning program, or 0."}
        role_name: {type: string, nullable: true}
        version_id: {type: string, format: id, x-go-name: PhaseID}
        phase_name: {type: string, nullable: true, description: "The phase's name and its portfolio's code, as in \"Reporting 2025 - P25\"."}
        phase_year: {type: integer, nullable: true, x-go-name: PhaseYear, x-go-optional: false}
        phase_status: {type: integer, format: flag, x-go-name: PhaseOpen}
        reported_year: {type: integer, nullable: true, x-go-name: Year, x-go-optional: false}
        is_new: {type: string, x-go-name: Badge, description: "\"New\" for a result of the active year."}
        portfolio_id: {type: integer, format: id, nullable: true, x-go-name: PortfolioID, description: The owner's portfolio.}
        portfolio_name: {type: string, nullable: true}
        acronym: {type: string, nullable: true, x-go-name: PortfolioCode}
        geographic_scope_id: {type: integer, format: id, x-set: GeoScope, nullable: true, x-go-name: GeoScope}
        no_applicable_partner: {type: integer, format: flag, x-go-name: NoPartners}
        inQA: {type: integer, format: flag, x-go-name: InQA}
        legacy_id: {type: string, nullable: true, x-go-name: LegacyID}
        created_by: {type: integer, format: id}
        create_first_name: {type: string, nullable: true, x-go-name: CreatorFirstName}
        create_last_name: {type: string, nullable: true, x-go-name: CreatorLastName}
        created_date: {type: string, format: date-time, x-go-name: CreatedAt}
        source_name: {type: string, x-set: FundingSource, x-go-name: Funding, x-absent: true, description: This and the next two are not given by ListUnpaged.}
        has_discontinued_options: {type: integer, format: flag, nullable: true, x-go-name: HasDiscontinuationReasons, x-absent: true, x-go-optional: false}
        lead_center: {type: string, nullable: true, x-go-name: LeadCenter, x-absent: true, description: The acronym of the leading center.}
        initiative_entity_map: {type: array, items: {$ref: "#/components/schemas/OwnerSuccessor"}, x-go-name: Successors, description: The programs that the result may be carried to.}
        initiative_entity_user: {type: array, items: {$ref: "#/components/schemas/CallerProgramRole"}, x-go-name: CallerRoles, description: The caller's roles in the 2025-2030 portfolio; the same on every result.}
    ListedReview:
      description: A bilateral result in a program's review list.
      type: object
      properties:
        id: {type: string, format: id, x-go-name: ResultID}
        result_code: {type: string, format: id, x-go-name: ResultCode}
        result_title: {type: string, x-go-name: Title}
        indicator_category: {type: string, x-go-name: TypeName}
        status_id: {type: string, format: id, x-set: ResultStatus, x-go-name: Status}
        status_name: {type: string}
        project_id: {type: string, format: id, nullable: true, x-go-name: ProjectID}
        project_name: {type: string, nullable: true}
        acronym: {type: string, nullable: true, x-go-name: AreaAcronym, description: Of the area of work.}
        toc_title: {type: string, nullable: true, x-go-name: NodeTitle}
        indicator: {type: string, description: "\"Not Applicable\" if there is none."}
        submission_date: {type: string, nullable: true, x-go-name: SubmittedDate, description: As the reporter wrote it.}
        lead_center: {type: string, description: "An acronym, or \"Not specified\"."}
        initiative_role_id: {type: string, format: id, x-set: ProgramPart, x-go-name: Part}
        initiative_role_name: {type: string, x-go-name: PartName}
    LogAIEventRequest:
      description: Describes something that the user did.
      type: object
      properties:
        session_id: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-name: SessionID, x-go-always: true, x-go-quoted: true}
        result_id: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-name: ResultID, x-go-always: true}
        event_type: {type: string, x-set: AIEventType, x-go-name: Type, x-go-always: true}
        field_name: {type: string, x-set: AIField, x-go-name: Field}
    LoginAnswer:
      description: "A new session, or the challenge that stands before one."
      x-go-private: true
      type: object
      properties:
        valid: {type: boolean}
        token: {type: string, format: password, x-absent: true}
        user: {allOf: [{$ref: "#/components/schemas/LoginUser"}], x-absent: true}
        auth_tokens: {allOf: [{$ref: "#/components/schemas/ProviderTokens"}], x-absent: true}
        challengeRequired: {type: boolean, x-absent: true}
        challengeName: {type: string, x-absent: true}
        session: {type: string, format: password, x-absent: true}
        userId: {type: string, x-go-name: Username, x-absent: true}
        userAttributes: {type: object, additionalProperties: {type: string}, x-absent: true}
        localUser: {allOf: [{$ref: "#/components/schemas/ChallengedUser"}], x-absent: true}
    LoginRequest:
      description: An e-mail address and its password.
      x-go-private: true
      type: object
      required: [email, password]
      properties:
        email: {type: string}
        password: {type: string, format: password}
    LoginUser:
      description: The user who signed in.
      x-go-private: true
      type: object
      properties:
        id: {type: integer, format: id}
        user_name: {type: string, x-go-name: Name}
        user_acronym: {type: string, x-go-name: Initials}
        email: {type: string}
    MELIAStudy:
      description: A study that a program's Theory of Change plans.
      type: object
      properties:
        melia_id: {type: string, x-go-name: ID}
        title: {type: string}
        official_code: {type: string, x-go-name: ProgramCode}
    MappedGlobalTarget:
      description: A global target that a result is linked to.
      type: object
      properties:
        targetId: {type: integer, format: id, x-go-name: ID}
        target: {type: string, x-go-name: Statement}
        impact_area_id: {type: integer, format: id, x-go-name: ImpactAreaID}
        result_impact_area_target_id: {type: integer, format: id, x-go-name: LinkID}
        result_id: {type: string, format: id, x-go-name: ResultID}
    MappedImpactArea:
      description: An impact area with those of its global targets that a result is linked to.
      type: object
      properties:
        id: {type: integer, format: id, x-go-name: ID}
        name: {type: string, x-go-name: Name}
        description: {type: string, nullable: true, x-go-name: Description}
        target: {type: array, items: {$ref: "#/components/schemas/MappedGlobalTarget"}, x-go-name: Targets}
    MappedIndicator:
      description: An indicator that a result contributes to.
      type: object
      properties:
        result_toc_result_indicator_id: {type: integer, format: id, x-go-name: ID}
        toc_results_indicator_id: {type: string, nullable: true, x-go-name: Key, description: The indicator's text id in the Theory of Change.}
        indicator_contributing: {type: string, nullable: true, x-go-name: Note}
        status_id: {type: integer, format: id, nullable: true, x-go-name: StatusID}
        targets: {type: array, items: {$ref: "#/components/schemas/MappedTarget"}, description: "The saved contributions, then the year's targets that have none."}
    MappedIndicatorInput:
      description: An indicator that a result contributes to.
      type: object
      properties:
        toc_results_indicator_id: {type: string, x-go-name: Key, description: The indicator's text id in the Theory of Change.}
        targets: {type: array, items: {$ref: "#/components/schemas/MappedTargetInput"}}
        related_node_id: {type: string, x-go-name: NodeKey, x-go-hidden: true}
    MappedResult:
      description: "A result that is mapped to a node, or reports against one of its targets."
      type: object
      properties:
        result_code: {type: string, format: id, x-go-name: Code}
        title: {type: string, x-go-name: Title}
        description: {type: string, nullable: true, x-go-name: Description}
        version_id: {type: string, format: id, x-go-name: PhaseID}
        phase_name: {type: string, x-go-name: PhaseName}
        result_type_name: {type: string, x-go-name: TypeName}
        toc_progressive_narrative: {type: string, nullable: true, x-go-name: Narrative, description: Under a node.}
        contributing_indicator: {type: string, format: amount, x-scale: 2, nullable: true, x-go-name: Contribution, description: Under a target.}
        target_progress_narrative: {type: string, nullable: true, x-go-name: TargetNarrative, description: Under a target.}
    MappedTarget:
      description: A result's contribution to one target of an indicator.
      type: object
      properties:
        indicators_targets: {type: integer, format: id, nullable: true, x-go-name: ID}
        number_target: {type: integer, nullable: true, x-go-name: Number}
        target_date: {type: integer, nullable: true, x-go-name: Year, x-go-optional: false}
        target_value: {type: number, nullable: true, x-go-name: Target, description: What the program aims for.}
        contributing_indicator: {type: number, nullable: true, x-go-name: Contribution, description: What this result adds.}
        target_progress_narrative: {type: string, nullable: true, x-go-name: Narrative}
        indicator_question: {type: boolean, nullable: true, x-go-name: Contributes}
    MappedTargetInput:
      description: A result's contribution to a target. PRMS takes the target's year from the result's phase.
      type: object
      properties:
        contributing_indicator: {type: number, x-go-name: Contribution}
        target_progress_narrative: {type: string, x-go-name: Narrative}
        indicator_question: {type: boolean, x-go-name: Contributes}
        number_target: {type: integer, x-go-name: Number, description: Picks a saved contribution to update. PRMS stores the Theory of Change's own number.}
        indicators_targets: {type: integer, format: id, x-go-name: ID, x-go-hidden: true}
        target_date: {type: integer, x-go-name: Year, x-go-hidden: true}
        contributing: {type: number, x-go-name: OlderContribution, x-go-hidden: true}
    MappingRow:
      description: |-
        One mapping with one of its indicators and one of that indicator's targets.
        Indicators and targets that were removed are listed too. An owner without a mapping has one row, whose ID is
        0.
      type: object
      properties:
        result_toc_result_id: {type: string, format: id, x-go-name: ID, x-absent: true}
        results_id: {type: string, format: id, x-go-name: ResultID}
        initiative_id: {type: integer, format: id, x-go-name: ProgramID}
        official_code: {type: string, x-go-name: ProgramCode}
        name: {type: string, x-go-name: ProgramName, x-absent: true}
        short_name: {type: string, x-go-name: ProgramShortName}
        is_active: {type: integer, format: flag, x-go-name: Active, x-absent: true}
        planned_result: {type: integer, format: flag, nullable: true, x-go-name: Planned}
        toc_result_id: {type: integer, format: id, nullable: true, x-go-name: NodeID}
        toc_level_id: {type: integer, format: id, x-set: ToCLevel, nullable: true, x-go-name: Level, description: The owner's first row says ToC2030Outcome whenever it is unplanned.}
        action_area_outcome_id: {type: integer, format: id, nullable: true, x-go-name: ActionAreaOutcomeID}
        toc_progressive_narrative: {type: string, nullable: true, x-go-name: Narrative}
        toc_results_indicator_id: {type: string, nullable: true, x-go-name: IndicatorKey}
        indicators_targets: {type: integer, format: id, nullable: true, x-go-name: TargetID}
        contributing_indicator: {type: string, format: amount, x-scale: 2, nullable: true, x-go-name: Contribution}
        target_date: {type: integer, nullable: true, x-go-name: TargetYear, x-go-optional: false}
    MatchedAffiliation:
      description: "An author's affiliation, and the institution that it seems to be."
      type: object
      properties:
        intitution_name: {type: string, nullable: true, x-go-name: Name, x-go-optional: false}
        predicted_institution_id: {type: integer, format: id, nullable: true, x-go-name: InstitutionID, x-go-optional: false}
        confidant: {type: number, nullable: true, x-go-name: Confidence, description: In percent.}
    Measure:
      description: "A quantity of use other than a head count, such as hectares."
      type: object
      properties:
        result_ip_measure_id: {type: string, format: id, x-go-name: ID}
        result_id: {type: string, format: id, nullable: true, x-go-name: ResultID}
        section_id: {type: string, format: id, nullable: true, x-go-name: GroupID, description: "1 for users now and 2 for users by 2030, in an innovation use."}
        unit_of_measure: {type: string, nullable: true, x-go-name: Unit}
        quantity: {type: number, nullable: true}
        addressing_demands: {type: string, nullable: true, x-go-name: Demands, description: The needs that the innovation meets.}
        is_active: {type: boolean, x-go-name: Active}
    MeasureInput:
      description: "Overwrites the measure with this ID, else the one of this unit, or adds one. Fields left unset are cleared."
      type: object
      properties:
        result_ip_measure_id: {type: integer, format: id, x-go-name: ID}
        is_active: {type: boolean, x-go-name: Active, description: "False, with ID, removes the row."}
        unit_of_measure: {type: string, x-go-name: Unit}
        quantity: {type: number}
        addressing_demands: {type: string, x-go-name: Demands, description: The needs that the innovation meets.}
    Module:
      description: A part of PRMS that has phases of its own.
      type: integer
      enum: [1, 2]
      x-enum-varnames: [ModuleReporting, ModuleIPSR]
      x-enum-labels: [Reporting, IPSR]
    ModuleInfo:
      description: Describes a module.
      type: object
      properties:
        app_module_id: {type: string, format: id, x-set: Module, x-go-name: ID}
        name: {type: string}
        is_active: {type: boolean, x-go-name: Active}
    ModulePhase:
      description: A phase with its module and portfolio.
      type: object
      allOf: [{$ref: "#/components/schemas/Phase"}]
      properties:
        obj_app_module: {allOf: [{$ref: "#/components/schemas/ModuleInfo"}], nullable: true, x-go-name: ModuleInfo}
        obj_portfolio: {allOf: [{$ref: "#/components/schemas/Portfolio"}], nullable: true, x-go-name: Portfolio}
    NamedResultLevel:
      description: A result level with its name.
      type: object
      properties:
        id: {type: integer, format: id, x-set: ResultLevel, x-go-name: ID}
        name: {type: string, x-go-name: Name}
    NamedResultType:
      description: A result type with its name.
      type: object
      properties:
        id: {type: integer, format: id, x-set: ResultType, x-go-name: ID}
        name: {type: string, x-go-name: Name}
    Narrative:
      description: A text that PRMS's web client shows.
      type: object
      properties:
        id: {type: string, format: id}
        name: {type: string}
        value: {type: string, x-go-name: Text}
    Node:
      description: "A ToC node with its indicators, and a result's mapping to it if there is one."
      type: object
      allOf: [{$ref: "#/components/schemas/NodeSummary"}]
      properties:
        result_toc_result_id: {type: integer, format: id, nullable: true, x-go-name: MappingID}
        planned_result: {type: boolean, nullable: true, x-go-name: Planned}
        toc_progressive_narrative: {type: string, nullable: true, x-go-name: Narrative}
        indicators: {type: array, items: {$ref: "#/components/schemas/NodeIndicator"}, x-go-name: Indicators}
    NodeCategory:
      description: The kind of a ToC node.
      type: string
      enum: [OUTPUT, OUTCOME, EOI]
      x-enum-varnames: [CategoryOutput, CategoryOutcome, Category2030Outcome]
      x-enum-labels: [Output, Outcome, "2030 outcome"]
    NodeCount:
      description: How many ToC nodes of one kind a program has.
      type: object
      properties:
        count: {type: integer, x-go-name: Count}
        hasData: {type: boolean, x-go-name: Any}
    NodeDetail:
      description: A node as one result and program see it.
      type: object
      properties:
        resultId: {type: string, format: id, x-go-name: ResultID}
        initiative: {type: string, format: id, x-go-name: ProgramID}
        informationIndicator: {type: array, items: {$ref: "#/components/schemas/IndicatorDetail"}, x-go-name: Indicators}
        impactAreas: {type: array, items: {$ref: "#/components/schemas/LinkedGlobalTarget"}, x-go-name: GlobalTargets}
        sdgTargets: {type: array, items: {$ref: "#/components/schemas/LinkedSDGTarget"}, x-go-name: SDGTargets}
        actionAreaOutcome: {type: array, items: {$ref: "#/components/schemas/ActionAreaOutcome"}, x-go-name: ActionAreaOutcomes}
        is_sdg_action_impact: {format: either-flag, oneOf: [{type: boolean}, {type: integer}, {type: string}], x-go-name: HasImpactLinks}
        wpinformation: {allOf: [{$ref: "#/components/schemas/NodeUse"}], x-go-name: Use}
    NodeIndicator:
      description: An indicator with its targets for the result's year.
      type: object
      allOf: [{$ref: "#/components/schemas/Indicator"}]
      properties:
        result_toc_result_indicator_id: {type: integer, format: id, nullable: true, x-go-name: LinkID, description: Set when the result reports against it.}
        target_value: {format: either-text, oneOf: [{type: string}, {type: number}], nullable: true, x-go-name: Target, description: The first of Targets.}
        targets: {type: array, items: {$ref: "#/components/schemas/TargetValue"}, x-go-name: Targets}
    NodeMapping:
      description: Ties a result to one node of a Theory of Change. An unplanned result has one with no node.
      type: object
      properties:
        result_toc_result_id: {type: integer, format: id, x-go-name: ID}
        toc_result_id: {type: integer, format: id, nullable: true, x-go-name: NodeID}
        toc_level_id: {type: integer, format: id, x-set: ToCLevel, nullable: true, x-go-name: Level}
        initiative_id: {type: integer, format: id, nullable: true, x-go-name: ProgramID}
        planned_result: {type: boolean, nullable: true, x-go-name: Planned}
        toc_progressive_narrative: {type: string, nullable: true, x-go-name: Narrative}
        indicators: {type: array, items: {$ref: "#/components/schemas/MappedIndicator"}, description: "With none, PRMS lists one whose ID is 0."}
    NodeMappingInput:
      description: Ties a result to one node of a Theory of Change.
      type: object
      properties:
        result_toc_result_id: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-name: ID, x-go-quoted: true, description: "Set to keep a saved mapping. Without it, a new one takes its place."}
        toc_result_id: {type: integer, format: id, x-go-name: NodeID}
        toc_level_id: {type: integer, format: id, x-set: ToCLevel, x-go-name: Level}
        toc_progressive_narrative: {type: string, x-go-name: Narrative, description: How the result contributes.}
        indicators: {type: array, items: {$ref: "#/components/schemas/MappedIndicatorInput"}}
        initiative_id: {type: integer, format: id, x-go-name: ProgramID, description: "Left out, it is that of the program's mapping."}
        is_sdg_action_impact: {type: boolean, x-go-name: LinksImpacts, description: This and the three lists serve the 2022-2024 portfolio.}
        impactAreasTargets: {type: array, items: {$ref: "#/components/schemas/GlobalTargetInput"}, x-go-name: GlobalTargetIDs, x-go-inline: true}
        sdgTargest: {type: array, items: {$ref: "#/components/schemas/SDGTargetInput"}, x-go-name: SDGTargets}
        actionAreaOutcome: {type: array, items: {$ref: "#/components/schemas/ActionAreaOutcomeInput"}, x-go-name: OutcomeIDs, x-go-inline: true, description: Action area outcomes.}
        action_area_outcome_id: {type: integer, format: id, x-go-name: OutcomeID, x-go-hidden: true}
    NodePlace:
      description: A node's title and area of work.
      type: object
      properties:
        result_title: {type: string, nullable: true, x-go-name: Title}
        wp_acronym: {type: string, nullable: true, x-go-name: AreaCode}
    NodeProgress:
      description: A ToC node with the progress of its indicators.
      type: object
      properties:
        toc_result_id: {type: integer, format: id, x-go-name: ID}
        related_node_id: {type: string, x-go-name: Key}
        result_title: {type: string, x-go-name: Title}
        category: {type: string, x-set: NodeCategory, x-go-name: Category}
        result_level_id: {type: integer, format: id, x-set: ResultLevel, x-go-name: ResultLevel, description: The level of the results that belong under it.}
        is_aow: {type: boolean, x-go-name: InArea}
        indicators: {type: array, items: {$ref: "#/components/schemas/IndicatorProgress"}, x-go-name: Indicators, description: An indicator repeats for each target and each center that has it.}
    NodeProgressList:
      description: Is some of a program's nodes.
      x-go-private: true
      type: object
      properties:
        program: {type: string, x-go-name: ProgramCode}
        year: {type: integer, x-go-name: Year}
        tocResults: {type: array, items: {$ref: "#/components/schemas/NodeProgress"}, x-go-name: Nodes}
        metadata: {allOf: [{$ref: "#/components/schemas/NodeTotals"}], x-go-name: Totals}
    NodeProject:
      description: A bilateral project planned under a ToC node.
      type: object
      properties:
        project_id: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-name: ID}
        project_name: {type: string, x-go-name: Name}
        project_summary: {type: string, nullable: true, x-go-name: Summary}
        toc_result_id: {type: integer, format: id, x-go-name: NodeID}
        official_code: {type: string, x-go-name: ProgramCode}
        organization_code: {type: integer, format: id, nullable: true, x-go-name: OrganizationCode, description: "The leading institution's id, as the project states it."}
        organization_id: {type: integer, format: id, nullable: true, x-go-name: InstitutionID, description: "The same, if the catalog has that institution."}
        organization_name: {type: string, nullable: true, x-go-name: InstitutionName}
        organization_acronym: {type: string, nullable: true, x-go-name: InstitutionAcronym}
        organization_website_link: {type: string, nullable: true, x-go-name: InstitutionURL}
    NodeSummary:
      description: |-
        An output or outcome in a Theory of Change.
        At level ToCActionAreaOutcome it has no ID, and Title is the outcome's code.
      type: object
      properties:
        toc_result_id: {type: integer, format: id, nullable: true, x-go-name: ID}
        toc_internal_id: {type: string, x-go-name: Key, x-absent: true}
        title: {type: string, x-go-name: Title}
        description: {type: string, x-go-name: Description}
        toc_level_id: {type: integer, format: id, x-set: ToCLevel, x-go-name: Level}
        toc_type_id: {type: integer, format: id, nullable: true, x-go-name: TypeID}
        inititiative_id: {type: integer, format: id, x-go-name: ProgramID}
        work_package_id: {format: either-text, oneOf: [{type: string}, {type: number}], nullable: true, x-go-name: AreaKey, description: The id of its area of work or work package.}
        wp_short_name: {type: string, nullable: true, x-go-name: AreaCode}
        action_area_outcome_id: {type: integer, format: id, nullable: true, x-go-name: ActionAreaOutcomeID}
        id: {type: integer, format: id, x-go-name: OutcomeID, x-absent: true, description: The same as ActionAreaOutcomeID.}
        action_area_id: {type: integer, format: id, x-go-name: ActionAreaID, x-absent: true}
        action_area_name: {type: string, x-go-name: ActionAreaName, x-absent: true}
    NodeTotals:
      description: "How many nodes an answer holds, and the ToC phase they come from."
      type: object
      properties:
        total: {type: integer, x-go-name: Nodes}
        outputs: {type: integer, x-go-name: Outputs, x-absent: true, x-go-mock-type: "opt.Of[int]", x-go-optional: false}
        outcomes: {type: integer, x-go-name: Outcomes, x-absent: true, x-go-mock-type: "opt.Of[int]", x-go-optional: false}
        phaseUuid: {type: string, x-go-name: ToCPhaseID}
    NodeUse:
      description: "Where a node sits, and which results are mapped to it."
      type: object
      properties:
        extraInformation: {allOf: [{$ref: "#/components/schemas/NodePlace"}], x-go-name: Place, x-absent: true, description: Nil unless the result is mapped to the node.}
        wp_info: {type: array, items: {$ref: "#/components/schemas/MappedResult"}, x-go-name: Results}
    Notification:
      description: Is news about a result for one user.
      type: object
      allOf: [{$ref: "#/components/schemas/NotificationState"}]
      properties:
        obj_notification_type: {allOf: [{$ref: "#/components/schemas/NotificationKindInfo"}], x-go-name: KindInfo}
        obj_notification_level: {allOf: [{$ref: "#/components/schemas/NotificationLevelInfo"}], x-go-name: LevelInfo}
        obj_emitter_user: {allOf: [{$ref: "#/components/schemas/UserRef"}], nullable: true, x-go-name: Sender}
        obj_target_user: {allOf: [{$ref: "#/components/schemas/UserRef"}], nullable: true, x-go-name: Recipient}
        obj_result: {allOf: [{$ref: "#/components/schemas/NotificationResult"}], x-go-name: Result}
    NotificationKind:
      description: What a notification is about.
      type: integer
      enum: [1, 2, 3, 4, 5]
      x-enum-varnames: [NotificationSubmitted, NotificationUnsubmitted, NotificationQualityAssessed, NotificationAnnouncement, NotificationCreated]
      x-enum-labels: [Result Submitted, Result Unsubmitted, Result QAed, Announcement, Result Created]
    NotificationKindInfo:
      description: A notification's kind with its name.
      type: object
      properties:
        notifications_type_id: {type: integer, format: id, x-set: NotificationKind, x-go-name: ID}
        type: {type: string, x-go-name: Name}
    NotificationLevelInfo:
      description: A notification's level with its name.
      type: object
      properties:
        notifications_level_id: {type: integer, x-go-name: ID}
        type: {type: string, x-go-name: Name}
    NotificationOwner:
      description: The program that owns a notification's result.
      type: object
      properties:
        initiative_id: {type: integer, format: id, x-go-name: ProgramID}
        obj_initiative: {allOf: [{$ref: "#/components/schemas/ProgramRef"}], x-go-name: Program}
    NotificationPhase:
      description: The phase of a notification's result.
      type: object
      properties:
        id: {type: string, format: id, x-go-name: ID}
        phase_name: {type: string, x-go-name: Name}
    NotificationResult:
      description: The result that a notification is about.
      type: object
      properties:
        result_code: {type: string, format: id, x-go-name: Code}
        title: {type: string, x-go-name: Title}
        status_id: {type: string, format: id, x-set: ResultStatus, x-go-name: Status}
        source: {type: string, x-go-name: Source}
        obj_result_by_initiatives: {type: array, items: {$ref: "#/components/schemas/NotificationOwner"}, x-go-name: Owners, description: A result has one.}
        obj_version: {allOf: [{$ref: "#/components/schemas/NotificationPhase"}], x-go-name: Phase}
    NotificationSettings:
      description: A user's e-mail choices for one program.
      type: object
      properties:
        id: {type: string, format: id, x-go-name: ID}
        user_id: {type: integer, format: id, x-go-name: UserID}
        initiative_id: {type: integer, format: id, x-go-name: ProgramID}
        email_notifications_contributing_request_enabled: {type: boolean, x-go-name: EmailRequests, description: E-mail about contribution requests.}
        email_notifications_updates_enabled: {type: boolean, x-go-name: EmailUpdates, description: E-mail about changes to results.}
        is_active: {type: boolean, x-go-name: Active}
    NotificationSettingsInput:
      description: "A change to the e-mail choices for one program. An unset choice keeps its value, at first false."
      type: object
      properties:
        initiative_id: {type: integer, format: id, x-go-name: ProgramID, x-go-always: true}
        email_notifications_contributing_request_enabled: {type: boolean, x-go-name: EmailRequests}
        email_notifications_updates_enabled: {type: boolean, x-go-name: EmailUpdates}
    NotificationState:
      description: A notification and whether it has been read.
      type: object
      properties:
        notification_id: {type: string, format: id, x-go-name: ID}
        notification_type: {type: integer, format: id, x-set: NotificationKind, x-go-name: Kind}
        notification_level: {type: integer, x-go-name: Level, description: "1 for the application, 2 for a result."}
        target_user: {type: integer, format: id, nullable: true, x-go-name: RecipientID}
        emitter_user: {type: integer, format: id, nullable: true, x-go-name: SenderID}
        result_id: {type: string, format: id, nullable: true, x-go-name: ResultID}
        text: {type: string, nullable: true, x-go-name: Text}
        read: {type: boolean, x-go-name: Read}
        created_date: {type: string, format: date-time, x-go-name: CreatedAt}
        read_date: {type: string, format: date-time, nullable: true, x-go-name: ReadAt}
    OpenAISessionRequest:
      description: Names the result to review.
      type: object
      properties:
        result_id: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-name: ResultID, x-go-always: true, x-go-from: argument}
    Organization:
      description: An institution as CLARISA records it.
      type: object
      properties:
        id: {type: integer, format: id}
        name: {type: string}
        acronym: {type: string, nullable: true}
        website_link: {type: string, nullable: true, x-go-name: Website}
        institution_type_code: {type: integer, format: id, nullable: true, x-go-name: TypeID}
        headquarter_country_iso2: {type: string, nullable: true, x-go-name: CountryISO2}
        is_active: {type: boolean, x-go-name: Active}
    OutcomeCounts:
      description: A number of outcomes for each type.
      type: object
      properties:
        policyChange: {type: integer, x-go-name: PolicyChanges}
        innovationUse: {type: integer, x-go-name: InnovationUse}
        innovationUseIpsr: {type: integer, x-go-name: Packages}
        otherOutcome: {type: integer, x-go-name: Other}
    OutputCounts:
      description: A number of outputs for each type.
      type: object
      properties:
        knowledgeProduct: {type: integer, x-go-name: KnowledgeProducts}
        innovationDevelopment: {type: integer, x-go-name: InnovationDevelopment}
        capacitySharingForDevelopment: {type: integer, x-go-name: CapacitySharing}
        otherOutput: {type: integer, x-go-name: Other}
    OverallProgress:
      description: "The progress over all of a program's indicators, those of 2030 outcomes included."
      type: object
      allOf: [{$ref: "#/components/schemas/ProgressTotals"}]
      properties:
        progressPercentage: {type: number, x-go-name: Percent, description: "The mean progress of the indicators, not Achieved over Target."}
    OwnerSuccessor:
      description: A program that carries on the work of a result's owner. A current program is its own successor.
      type: object
      properties:
        id: {type: integer, format: id, nullable: true, x-go-name: LinkID}
        initiativeId: {type: integer, format: id, x-go-name: OwnerID}
        entityId: {type: integer, format: id, x-go-name: ProgramID}
        entityName: {type: string, nullable: true, x-go-name: ProgramName}
    PDF:
      description: A generated report.
      type: object
      properties:
        pdf: {type: string, x-go-name: URL}
        fileName: {type: string, x-go-name: FileName}
    PDFFailure:
      description: "The body of a report that failed, which PRMS sends with HTTP status 200."
      x-go-private: true
      type: object
      properties:
        response: {$ref: "#/components/schemas/PDFFailureFlag"}
        message: {type: string}
        status: {type: integer}
    PDFFailureFlag:
      description: Marks a failed report.
      x-go-private: true
      type: object
      properties:
        error: {type: boolean}
    Package:
      description: One innovation package in one phase.
      type: object
      properties:
        result_id: {type: string, format: id, x-go-name: ID}
        result_code: {type: string, format: id, x-go-name: Code, description: "Stays the same in every phase, unlike ID."}
        title: {type: string}
        result_type: {type: string, x-go-name: TypeName}
        result_level: {type: string, x-go-name: LevelName}
        status_id: {type: string, format: id, x-set: ResultStatus, x-go-name: Status}
        status_name: {type: string}
        status: {type: integer, format: flag, x-go-name: Submitted, description: Whether it was ever submitted and not taken back. Status says more.}
        inititiative_id: {type: integer, format: id, nullable: true, x-go-name: OwnerID}
        initiative_official_code: {type: string, nullable: true, x-go-name: OwnerCode}
        initiative_name: {type: string, nullable: true, x-go-name: OwnerName}
        initiative_short_name: {type: string, nullable: true, x-go-name: OwnerShortName}
        version_id: {type: string, format: id, x-go-name: PhaseID}
        phase_name: {type: string}
        phase_year: {type: integer, nullable: true, x-go-name: PhaseYear, x-go-optional: false}
        is_phase_open: {type: integer, format: flag, x-go-name: PhaseOpen}
        portfolio: {type: string, nullable: true, x-go-name: PortfolioCode}
        is_discontinued: {type: integer, format: flag, nullable: true, x-go-name: Discontinued}
        is_replicated: {type: integer, format: flag, x-go-name: Carried, description: Whether it was carried from an earlier phase.}
        inQA: {type: integer, format: flag, x-go-name: InQA}
    PackageCheck:
      description: The completeness of one section or step.
      type: object
      properties:
        sectionName: {type: string, x-go-name: Name, description: "Such as \"Contributors\" or \"Step 2.1\"."}
        validation: {type: boolean, x-go-name: Complete}
        step: {type: integer, x-go-name: Step, x-absent: true, description: "From 1 to 4, for a step."}
        subSection: {type: string, x-go-name: Part, x-absent: true, description: "Such as \"2.1\", for a part of a step."}
        stepSubSections: {type: array, items: {$ref: "#/components/schemas/PackageCheck"}, x-go-name: Parts, x-absent: true, description: Only step 2 has parts.}
    PackageChecks:
      description: "The completeness of a package, which PRMS shows as green checks."
      type: object
      properties:
        validResult: {type: boolean, x-go-name: Complete, description: Whether the package can be submitted.}
        mainSection: {type: array, items: {$ref: "#/components/schemas/PackageCheck"}, x-go-name: Sections, description: "General information, contributors, and the pathway as a whole."}
        stepSections: {type: array, items: {$ref: "#/components/schemas/PackageCheck"}, x-go-name: Steps, description: The four steps of the pathway.}
    PackageCountry:
      description: A country where a package is to be scaled.
      type: object
      properties:
        id: {type: integer, format: id, description: The country's UN M49 code.}
        name: {type: string}
        iso_alpha_2: {type: string, x-go-name: ISO2}
        sub_national: {type: array, items: {$ref: "#/components/schemas/SubnationalArea"}, x-go-name: Areas, x-absent: true, description: Only Pathway.Ambition gives them.}
        result_country_id: {type: string, format: id, x-go-name: LinkID}
        result_id: {type: string, format: id, x-go-name: ResultID}
    PackageCountryInput:
      description: Names a country where a package is to be scaled.
      type: object
      properties:
        id: {type: integer, format: id, x-go-always: true, description: The country's UN M49 code.}
        name: {type: string, description: "Goes into the package's title. Left out, it is looked up."}
        sub_national: {type: array, items: {$ref: "#/components/schemas/SubnationalAreaInput"}, x-go-name: AreaCodes, x-go-inline: true, description: "ISO 3166-2 codes, such as KE-30. For the scope GeoSubnational only."}
    PackageDiscontinuationInput:
      description: A reason why investment in a package stopped.
      type: object
      properties:
        investment_discontinued_option_id: {type: integer, format: id, x-go-name: ReasonID, x-go-always: true}
        description: {type: string}
        value: {type: boolean, x-go-name: Active, description: "Left out, it is true."}
    PackageInformation:
      description: The first section of a package.
      type: object
      properties:
        result_id: {type: string, format: id, x-go-name: ResultID}
        result_code: {type: string, format: id, x-go-name: ResultCode}
        title: {type: string}
        description: {type: string, nullable: true}
        result_type_id: {type: integer, format: id, x-set: ResultType, x-go-name: Type}
        innovation_type: {type: string, x-go-name: TypeName}
        initiative_id: {type: integer, format: id, x-go-name: OwnerID}
        official_code: {type: string, nullable: true, x-go-name: OwnerCode}
        reported_year_id: {type: integer, nullable: true, x-go-name: Year, x-go-optional: false}
        creation_date: {type: string, format: date-time, x-go-name: CreatedAt}
        is_replicated: {type: integer, format: flag, x-go-name: Carried}
        gender_tag_level_id: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: GenderTag}
        gender_tag_level: {type: string, nullable: true, x-go-name: GenderTagName}
        gender_impact_area_id: {type: array, items: {type: string, format: id}, x-go-name: GenderComponentIDs}
        climate_change_tag_level_id: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: ClimateTag}
        climate_tag_level: {type: string, nullable: true, x-go-name: ClimateTagName}
        climate_impact_area_id: {type: array, items: {type: string, format: id}, x-go-name: ClimateComponentIDs}
        nutrition_tag_level_id: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: NutritionTag}
        nutrition_tag_level: {type: string, nullable: true, x-go-name: NutritionTagName}
        nutrition_impact_area_id: {type: array, items: {type: string, format: id}, x-go-name: NutritionComponentIDs}
        environmental_biodiversity_tag_level_id: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: EnvironmentTag}
        environmental_biodiversity_tag_level: {type: string, nullable: true, x-go-name: EnvironmentTagName}
        environmental_biodiversity_impact_area_id: {type: array, items: {type: string, format: id}, x-go-name: EnvironmentComponentIDs}
        poverty_tag_level_id: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: PovertyTag}
        poverty_tag_level: {type: string, nullable: true, x-go-name: PovertyTagName}
        poverty_impact_area_id: {type: array, items: {type: string, format: id}, x-go-name: PovertyComponentIDs}
        is_krs: {type: integer, format: flag, x-go-name: KeyStory, description: Whether it is a key result story.}
        krs_url: {type: string, nullable: true, x-go-name: KeyStoryURL}
        lead_contact_person: {type: string, nullable: true, x-go-name: ContactName}
        lead_contact_person_id: {type: integer, format: id, nullable: true, x-go-name: ContactID}
        lead_contact_person_data: {allOf: [{$ref: "#/components/schemas/StaffMember"}], nullable: true, x-go-name: Contact}
        geographic_scope_id: {type: integer, format: id, x-set: GeoScope, nullable: true, x-go-name: GeoScope}
        geoscope: {type: string, nullable: true, x-go-name: GeoScopeName}
        hasRegions: {type: array, items: {$ref: "#/components/schemas/PackageRegion"}, x-go-name: Regions}
        hasCountries: {type: array, items: {$ref: "#/components/schemas/PackageCountry"}, x-go-name: Countries}
        is_discontinued: {type: integer, format: flag, nullable: true, x-go-name: Discontinued}
        discontinued_options: {type: array, items: {$ref: "#/components/schemas/Discontinuation"}, x-go-name: Discontinuations}
    PackageInvestment:
      description: Is step 4 of a package's pathway.
      type: object
      properties:
        initiative_expected_investment: {type: array, items: {$ref: "#/components/schemas/ProgramBudget"}, x-go-name: Programs}
        bilateral_expected_investment: {type: array, items: {$ref: "#/components/schemas/ProjectBudget"}, x-go-name: Projects}
        institutions_expected_investment: {type: array, items: {$ref: "#/components/schemas/PartnerBudget"}, x-go-name: Partners}
        initiative_expected_time: {type: string, nullable: true, x-go-name: Duration, description: A number of TimeUnit.}
        initiative_unit_time_id: {type: string, format: id, x-set: TimeUnit, nullable: true, x-go-name: TimeUnit}
        bilateral_expected_time: {type: string, nullable: true, x-go-name: ProjectDuration, description: This and the next three are copies that every save makes.}
        bilateral_unit_time_id: {type: string, format: id, x-set: TimeUnit, nullable: true, x-go-name: ProjectTimeUnit}
        partner_expected_time: {type: string, nullable: true, x-go-name: PartnerDuration}
        partner_unit_time_id: {type: string, format: id, x-set: TimeUnit, nullable: true, x-go-name: PartnerTimeUnit}
        ipsr_materials: {type: array, items: {$ref: "#/components/schemas/ReferenceMaterial"}, x-go-name: Materials}
        ipsr_pictures: {type: array, items: {$ref: "#/components/schemas/ReferenceMaterial"}, x-go-name: Pictures, description: Only packages of the 2022-2024 portfolio have them.}
        has_scaling_studies: {type: boolean, description: "False until it is saved, too."}
        scaling_studies_urls: {type: array, items: {type: string}, x-go-name: ScalingStudyURLs}
    PackageMaterialInput:
      description: A link to more about a package.
      type: object
      properties:
        link: {type: string, x-go-always: true}
    PackageOutcome:
      description: An outcome of the Theory of Change that a package aims at.
      type: object
      properties:
        toc_result_id: {type: string, format: id, x-go-name: NodeID}
        title: {type: string, nullable: true}
    PackageOutcomeInput:
      description: Names an outcome of the Theory of Change that a package aims at.
      type: object
      properties:
        toc_result_id: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-name: NodeID, x-go-always: true, x-go-quoted: true}
    PackagePage:
      description: One page of packages.
      type: object
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/ListedPackage"}}
        meta: {allOf: [{$ref: "#/components/schemas/PageMeta"}], x-absent: true, description: "Nil if there was no Limit, or nothing matched."}
    PackageRegion:
      description: A region where a package is to be scaled.
      type: object
      properties:
        id: {type: integer, format: id, description: The region's UN M49 code.}
        name: {type: string}
        result_region_id: {type: string, format: id, x-go-name: LinkID}
        result_id: {type: string, format: id, x-go-name: ResultID}
    PackageRegionInput:
      description: Names a region where a package is to be scaled.
      type: object
      properties:
        id: {type: integer, format: id, x-go-always: true, description: The region's UN M49 code.}
        name: {type: string, description: "Goes into the package's title. Left out, it is looked up."}
    PackagedInnovation:
      description: A complementary innovation in a package.
      type: object
      properties:
        result_by_innovation_package_id: {type: string, format: id, x-go-name: LinkID, description: The row that puts it in this package.}
        result_id: {type: string, format: id, x-go-name: ResultID}
        result_code: {type: string, format: id, x-go-name: ResultCode}
        title: {type: string}
        description: {type: string, nullable: true}
        result_type_id: {type: integer, format: id, x-set: ResultType, x-go-name: Type}
        version_id: {type: string, format: id, x-go-name: PhaseID}
        initiative_id: {type: integer, format: id, nullable: true, x-go-name: OwnerID}
        initiative_official_code: {type: string, nullable: true, x-go-name: OwnerCode}
        is_active: {type: integer, format: flag, nullable: true, x-go-name: HasOwner, x-go-optional: false}
    PackagedInnovationInput:
      description: Names a complementary innovation.
      x-go-private: true
      type: object
      properties:
        result_id: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-name: ResultID, x-go-always: true, x-go-quoted: true}
    PageMeta:
      description: Says where a page stands in its list.
      type: object
      properties:
        total: {format: either-count, oneOf: [{type: integer}, {type: string}], description: Rows on all pages.}
        page: {type: integer, description: From 1.}
        limit: {type: integer, description: Rows a page.}
        totalPages: {type: integer}
    Partner:
      description: An institution that contributes to a result.
      type: object
      properties:
        id: {type: string, format: id, x-go-name: LinkID}
        result_id: {type: string, format: id, x-go-name: ResultID}
        institutions_id: {type: integer, format: id, nullable: true, x-go-name: InstitutionID}
        obj_institutions: {allOf: [{$ref: "#/components/schemas/PartnerInstitution"}], nullable: true, x-go-name: Institution}
        is_leading_result: {type: boolean, nullable: true, x-go-name: Leading, x-go-optional: false}
        delivery: {type: array, items: {$ref: "#/components/schemas/PartnerDelivery"}, x-go-name: Roles}
        institution_roles_id: {type: string, format: id, x-go-name: RoleID}
        is_predicted: {type: boolean, x-go-name: Predicted, description: Whether it was matched from an affiliation with confidence.}
        result_kp_mqap_institution_id: {type: string, format: id, nullable: true, x-go-name: AffiliationID}
        result_kp_mqap_institution_object: {allOf: [{$ref: "#/components/schemas/MatchedAffiliation"}], x-go-name: Affiliation, x-absent: true}
        is_active: {type: boolean, x-go-name: Active}
    PartnerBudget:
      description: What a partner expects to invest in an innovation.
      type: object
      allOf: [{$ref: "#/components/schemas/BudgetAmount"}]
      properties:
        result_institutions_budget_id: {type: string, format: id, x-go-name: ID}
        result_institution_id: {type: string, format: id, x-go-name: PartnerLinkID}
        in_kind: {type: string, format: amount, x-scale: 2, nullable: true, x-absent: true}
        in_cash: {type: string, format: amount, x-scale: 2, nullable: true, x-absent: true}
        obj_result_institution: {allOf: [{$ref: "#/components/schemas/BudgetPartnerLink"}], x-go-name: Link}
    PartnerBudgetInput:
      description: Sets what a partner expects to invest in an innovation.
      type: object
      properties:
        result_institutions_budget_id: {type: integer, format: id, x-go-name: BudgetID, x-go-always: true, description: The ID of a PartnerBudget.}
        kind_cash: {type: number, nullable: true, x-go-name: Amount, description: In US dollars.}
        is_determined: {type: boolean, nullable: true, x-go-name: Undecided}
    PartnerDelivery:
      description: One role that a partner plays.
      type: object
      properties:
        partner_delivery_type_id: {type: integer, format: id, x-set: PartnerRole, x-go-name: Role}
        id: {type: integer, format: id, x-go-name: LinkID}
        result_by_institution_id: {type: string, format: id, x-go-name: PartnerLinkID}
        is_active: {type: boolean, x-go-name: Active}
    PartnerInput:
      description: Names a partner.
      type: object
      properties:
        institutions_id: {type: integer, format: id, x-go-name: InstitutionID, x-go-always: true}
        is_leading_result: {type: boolean, x-go-name: Leading, x-go-always: true}
        delivery: {type: array, items: {$ref: "#/components/schemas/PartnerRoleInput"}, x-go-name: Roles, x-go-inline: true, description: The section is incomplete until every partner has one.}
        id: {type: string, format: id, x-go-name: LinkID, description: Set to keep a saved partner's roles when Roles is nil.}
    PartnerInstitution:
      description: Describes a partner.
      type: object
      properties:
        name: {type: string}
        website_link: {type: string, nullable: true, x-go-name: Website}
        obj_institution_type_code: {allOf: [{$ref: "#/components/schemas/PartnerInstitutionType"}], x-go-name: Type}
    PartnerInstitutionType:
      description: The type of a partner.
      type: object
      properties:
        id: {type: integer, format: id, x-absent: true}
        name: {type: string}
    PartnerKey:
      description: Names a partner.
      type: object
      properties:
        institutions_id: {type: integer, format: id, x-go-name: InstitutionID}
        id: {type: integer, format: id, x-go-name: LinkID, x-go-hidden: true}
    PartnerMatch:
      description: "A row of the report on affiliations. Where a value is missing, PRMS writes a note such as \"<Not reviewed>\"."
      type: object
      properties:
        result_code: {type: string, format: id, x-go-name: ResultCode}
        kp_handle: {type: string, nullable: true, x-go-name: HandleURL}
        author_affiliation: {type: string, nullable: true, x-go-name: Affiliation}
        partner_id: {type: string, x-go-name: PartnerRef, description: "An institution's id, or a note."}
        partner_name: {type: string}
        matching_type: {type: string, x-go-name: Method, description: Prediction or Manual matching.}
        confidence_level: {type: string, nullable: true, x-go-name: Confidence, description: "A percentage, or a note."}
        is_correction: {type: string, x-go-name: Corrected, description: "Yes if a person overruled the prediction, No, or a note."}
    PartnerRole:
      description: What a partner does for a result.
      type: integer
      enum: [1, 2, 3, 4]
      x-enum-varnames: [PartnerScaling, PartnerDemand, PartnerInnovation, PartnerOther]
      x-enum-labels: [Scaling, Demand, Innovation, Other]
    PartnerRoleInfo:
      description: Describes a part that a partner can play in a result.
      type: object
      properties:
        id: {type: integer, format: id, x-set: PartnerRole}
        name: {type: string}
        description: {type: string, nullable: true}
        is_active: {type: boolean, x-go-name: Active}
    PartnerRoleInput:
      description: One role that a partner plays.
      type: object
      properties:
        partner_delivery_type_id: {type: integer, format: id, x-set: PartnerRole, x-go-name: Role, x-go-always: true}
    PathwayAnswers:
      description: Holds the answers that concern a package as a whole.
      type: object
      properties:
        result_innovation_package_id: {type: string, format: id, x-go-name: PackageID}
        is_expert_workshop_organized: {type: boolean, nullable: true, x-go-name: WorkshopHeld}
        assessed_during_expert_workshop_id: {type: string, format: id, x-set: WorkshopScope, nullable: true, x-go-name: WorkshopScope}
        participants_consent: {type: boolean, nullable: true, x-go-name: ParticipantsConsent}
        consensus_initiative_work_package_id: {type: string, format: id, nullable: true, x-go-name: ConsensusID}
        relevant_country_id: {type: string, format: id, nullable: true, x-go-name: CountryConvenerID}
        regional_leadership_id: {type: string, format: id, nullable: true, x-go-name: RegionalLeadershipID}
        regional_integrated_id: {type: string, format: id, nullable: true, x-go-name: RegionalInitiativeID}
        active_backstopping_id: {type: string, format: id, nullable: true, x-go-name: BackstoppingID}
        readiness_level_evidence_based: {type: integer, format: id, x-set: Readiness, nullable: true, x-go-name: Readiness}
        use_level_evidence_based: {type: integer, format: id, x-set: UseLevel, nullable: true, x-go-name: Use}
        scaling_ambition_blurb: {type: string, nullable: true, x-go-name: StoredStatement, description: The statement as an earlier Pathway.Ambition worded it.}
        initiative_expected_time: {type: string, nullable: true, x-go-name: Duration}
        initiative_unit_time_id: {type: string, format: id, x-set: TimeUnit, nullable: true, x-go-name: TimeUnit}
        has_scaling_studies: {type: boolean, nullable: true}
        is_active: {type: boolean, x-go-name: Active}
        obj_result_innovation_package: {allOf: [{$ref: "#/components/schemas/ResultRecord"}], x-go-name: Package, x-absent: true, description: Only Pathway.Assessment gives it.}
    PathwayAnswersInput:
      description: Holds the answers that concern a package as a whole. Those left out stay as they are.
      type: object
      properties:
        is_expert_workshop_organized: {type: boolean, nullable: true, x-go-name: WorkshopHeld, description: The step is incomplete until it is set. False removes the workshop's list and experts.}
        assessed_during_expert_workshop_id: {type: integer, format: id, x-set: WorkshopScope, x-go-name: WorkshopScope, description: Needed if a workshop was held. The workshop's levels outside it are cleared.}
        participants_consent: {type: boolean, nullable: true, x-go-name: ParticipantsConsent}
        consensus_initiative_work_package_id: {type: integer, format: id, x-go-name: ConsensusID, description: From Catalog.ConsensusAnswers.}
        relevant_country_id: {type: integer, format: id, x-go-name: CountryConvenerID, description: From Catalog.CountryConvenerAnswers.}
        regional_leadership_id: {type: integer, format: id, x-go-name: RegionalLeadershipID, description: From Catalog.RegionalLeadershipAnswers.}
        regional_integrated_id: {type: integer, format: id, x-go-name: RegionalInitiativeID, description: From Catalog.RegionalInitiativeAnswers.}
        active_backstopping_id: {type: integer, format: id, x-go-name: BackstoppingID, description: From Catalog.BackstoppingAnswers.}
        readiness_level_evidence_based: {type: integer, format: id, x-set: Readiness, x-go-name: Readiness}
        use_level_evidence_based: {type: integer, format: id, x-set: UseLevel, x-go-name: Use}
        result_innovation_package_id: {type: integer, format: id, x-go-name: PackageID, x-go-from: resultId}
    PendingReviews:
      description: Counts the results that await a program's review.
      type: object
      properties:
        programId: {type: string, x-go-name: ProgramCode}
        total_pending_review: {type: integer, x-go-name: Total}
        by_center: {type: array, items: {$ref: "#/components/schemas/CenterPendingReviews"}, x-go-name: ByCenter, description: A result with several lead centers counts under each.}
    Phase:
      description: One reporting round of a module. Each module has at most one open phase.
      type: object
      properties:
        id: {type: string, format: id}
        phase_name: {type: string, x-go-name: Name}
        phase_year: {type: integer, nullable: true, x-go-name: Year, x-go-optional: false}
        app_module_id: {format: either-id, oneOf: [{type: integer}, {type: string}], x-set: Module, nullable: true, x-go-name: Module}
        status: {type: boolean, x-go-name: Open}
        is_active: {type: boolean, x-go-name: Active, description: False once the phase is deleted.}
        start_date: {type: string, nullable: true, description: "Free text in PRMS, usually YYYY-MM-DD."}
        end_date: {type: string, nullable: true}
        toc_pahse_id: {type: string, nullable: true, x-go-name: ToCPhaseID}
        cgspace_year: {type: integer, nullable: true, x-go-name: CGSpaceYear, x-go-optional: false, description: The year in which its knowledge products must have been published.}
        previous_phase: {format: either-id, oneOf: [{type: integer}, {type: string}], nullable: true, x-go-name: PreviousID}
        reporting_phase: {format: either-id, oneOf: [{type: integer}, {type: string}], nullable: true, x-go-name: ReportingPhaseID, description: The reporting phase that an IPSR phase goes with.}
        portfolio_id: {type: integer, format: id, nullable: true, x-go-name: PortfolioID}
    PhaseAccess:
      description: A phase with the reporting switch of each of its programs.
      type: object
      properties:
        phase: {allOf: [{$ref: "#/components/schemas/AccessPhase"}], x-go-name: Phase}
        science_programs: {type: array, items: {$ref: "#/components/schemas/ProgramAccess"}, x-go-name: Programs}
    PhaseCount:
      description: How many results a program has in a phase.
      type: object
      properties:
        versionId: {type: integer, format: id, x-go-name: PhaseID}
        phaseName: {type: string, x-go-name: PhaseName}
        phaseYear: {type: integer, nullable: true, x-go-name: Year, x-go-optional: false}
        totalResults: {type: integer, x-go-name: Results}
        statuses: {type: array, items: {$ref: "#/components/schemas/StatusCount"}, x-go-name: Statuses}
    PhaseDeletionFilter:
      description: Selects phases by whether they were deleted.
      type: string
      enum: [active, inactive, all]
      x-enum-varnames: [PhasesKept, PhasesDeleted, PhasesKeptOrDeleted]
      x-enum-labels: [kept, deleted, kept or deleted]
    PhaseModuleFilter:
      description: Selects phases by module.
      type: string
      enum: [all, reporting, ipsr]
      x-enum-varnames: [PhasesOfAnyModule, PhasesOfReporting, PhasesOfIPSR]
      x-enum-labels: [any module, reporting, IPSR]
    PhaseStateFilter:
      description: Selects phases by whether they are open.
      type: string
      enum: [open, close, all]
      x-enum-varnames: [PhasesOpen, PhasesClosed, PhasesOpenOrClosed]
      x-enum-labels: [open, closed, open or closed]
    PlatformSettings:
      description: Holds the switches that PRMS's web client obeys.
      type: object
      properties:
        in_qa: {type: boolean, x-go-name: InQA, x-absent: true, x-go-mock-type: json.RawMessage, description: Quality assessment is under way.}
        result_is_closed: {type: boolean, x-go-name: ReportingClosed, x-absent: true, x-go-mock-type: json.RawMessage}
        ipsr_is_closed: {type: boolean, x-go-name: IPSRClosed, x-absent: true, x-go-mock-type: json.RawMessage}
        sgp_02_toc_version: {type: string, x-go-name: SGP02ToCPhaseID, x-absent: true, x-go-mock-type: json.RawMessage, description: The Theory of Change phase that the project SGP-02 reports against.}
    PolicyAnswerInput:
      description: Answers one option of the policy question.
      type: object
      required: [result_question_id]
      properties:
        result_question_id: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-name: OptionID, x-go-quoted: true}
        answer_boolean: {type: boolean, x-go-name: Selected, x-go-always: true}
        answer_text: {type: string, nullable: true, x-go-name: Text, description: Unset keeps the stored text.}
    PolicyChange:
      description: The section of a policy change.
      type: object
      properties:
        result_policy_change_id: {type: integer, format: id, x-go-name: ID}
        result_id: {type: string, format: id, x-go-name: ResultID}
        policy_type_id: {type: integer, format: id, x-set: PolicyType, nullable: true, x-go-name: Type}
        policy_stage_id: {type: integer, format: id, x-set: PolicyStage, nullable: true, x-go-name: Stage}
        amount: {type: number, nullable: true, description: "In US dollars, to six significant digits."}
        status_amount: {type: string, format: id, x-set: AmountStatus, nullable: true, x-go-name: AmountStatus}
        result_related_engagement: {type: integer, format: flag, nullable: true, x-go-name: RelatedToEngagement}
        linked_innovation_dev: {type: integer, format: flag, x-go-name: LinkedToDevelopment}
        linked_innovation_use: {type: integer, format: flag, x-go-name: LinkedToUse}
        institutions: {type: array, items: {$ref: "#/components/schemas/SectionOrganization"}, x-go-name: Organizations, description: Those that implement the policy.}
        is_active: {type: integer, format: flag, x-go-name: Active}
        created_by: {type: integer, format: id, x-go-name: CreatedBy}
        created_date: {type: string, format: date-time, x-go-name: CreatedAt}
        last_updated_by: {type: integer, format: id, nullable: true, x-go-name: UpdatedBy}
        last_updated_date: {type: string, format: date-time, nullable: true, x-go-name: UpdatedAt}
    PolicyQuestion:
      description: The question that a policy change answers.
      type: object
      allOf: [{$ref: "#/components/schemas/QuestionInfo"}]
      properties:
        optionsWithAnswers: {type: array, items: {$ref: "#/components/schemas/QuestionOption"}, x-go-name: Options}
    PolicyStage:
      description: How far a policy change has come.
      type: integer
      enum: [6, 7, 8]
      x-enum-varnames: [PolicyStageTakenUp, PolicyStageEnacted, PolicyStageImpact]
      x-enum-labels: [Research taken up, Policy enacted, Impact shown]
    PolicyStageInfo:
      description: Describes how far a policy has come.
      type: object
      properties:
        id: {type: integer, format: id, x-set: PolicyStage}
        name: {type: string}
        definition: {type: string, nullable: true}
    PolicyType:
      description: The kind of policy that changed.
      type: integer
      enum: [1, 2, 3]
      x-enum-varnames: [PolicyInvestment, PolicyLegalInstrument, PolicyStrategy]
      x-enum-labels: ["Program, budget or investment", Legal instrument, Policy or strategy]
    PolicyTypeInfo:
      description: Describes a type of policy.
      type: object
      properties:
        id: {type: integer, format: id, x-set: PolicyType}
        name: {type: string}
        definition: {type: string, nullable: true}
    Portfolio:
      description: A funding period with its own set of programs.
      type: object
      properties:
        id: {type: integer, format: id}
        name: {type: string}
        acronym: {type: string, nullable: true, x-go-name: Code, description: P22 or P25.}
        startDate: {type: integer, nullable: true, x-go-name: StartYear, x-go-optional: false}
        endDate: {type: integer, nullable: true, x-go-name: EndYear, x-go-optional: false}
        isActive: {type: integer, format: flag, nullable: true, x-go-name: Active, x-go-optional: false}
    PortfolioCode:
      description: Names a portfolio.
      type: string
      enum: [p22, p25]
      x-enum-varnames: [PortfolioP22, PortfolioP25]
      x-enum-labels: [P22, P25]
    PortfolioRef:
      description: A portfolio's id and names.
      type: object
      properties:
        id: {type: integer, format: id, x-go-name: ID}
        name: {type: string, x-go-name: Name}
        acronym: {type: string, x-go-name: Code}
    PrimaryImpactArea:
      description: A story's first choice of primary impact area.
      x-go-private: true
      type: object
      properties:
        result_code: {type: string, format: id, x-go-name: ResultCode}
        impact_area_id: {type: integer, format: id, x-go-name: ImpactAreaID}
    PrimaryImpactAreaInput:
      description: Chooses one story's primary impact area.
      type: object
      properties:
        result_code: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-name: ResultCode, x-go-always: true}
        impact_area_id: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-name: ImpactAreaID, x-go-always: true}
    Program:
      description: "A program of the 2025-2030 portfolio, or an initiative of the one before."
      type: object
      properties:
        id: {type: integer, format: id}
        official_code: {type: string, x-go-name: Code, description: Such as SP01 or INIT-11.}
        name: {type: string}
        short_name: {type: string}
        active: {format: either-flag, oneOf: [{type: boolean}, {type: integer}, {type: string}]}
        portfolio_id: {type: integer, format: id, nullable: true, x-go-name: PortfolioID, x-absent: true}
        toc_id: {type: string, nullable: true, x-go-name: ToCID}
        cgiar_entity_type_id: {type: string, format: id, nullable: true, x-go-name: EntityTypeID, x-absent: true}
        action_area_id: {type: integer, format: id, nullable: true, x-go-name: ActionAreaID, x-absent: true, description: "Only initiatives have one, and only some routes give it."}
        obj_cgiar_entity_type: {allOf: [{$ref: "#/components/schemas/EntityType"}], nullable: true, x-go-name: EntityType, x-absent: true, description: Only some routes give it.}
    ProgramAccess:
      description: A program with its reporting switch.
      type: object
      properties:
        id: {type: integer, format: id, x-go-name: ID}
        official_code: {type: string, x-go-name: Code}
        name: {type: string, x-go-name: Name}
        category: {type: string, x-go-name: Category}
        color: {type: string, x-go-name: Color, description: "As the admin panel shows it, such as \"#f59e0b\"."}
        reporting_enabled: {type: boolean, nullable: true, x-go-name: Enabled, x-go-optional: false}
    ProgramBudget:
      description: What a program expects to invest in an innovation.
      type: object
      allOf: [{$ref: "#/components/schemas/BudgetAmount"}]
      properties:
        result_initiative_budget_id: {type: string, format: id, x-go-name: ID}
        result_initiative_id: {type: integer, format: id, x-go-name: ProgramLinkID}
        current_year: {type: string, format: amount, x-scale: 2, nullable: true}
        next_year: {type: string, format: amount, x-scale: 2, nullable: true}
        obj_result_initiative: {allOf: [{$ref: "#/components/schemas/ProgramLink"}], x-go-name: Link}
    ProgramBudgetInput:
      description: Sets what a program expects to invest in an innovation.
      type: object
      properties:
        result_initiative_id: {type: integer, format: id, x-go-name: ProgramLinkID, description: From ProgramBudget; it is not the program's id. Zero means the result's first program.}
        kind_cash: {type: number, nullable: true, x-go-name: Amount, description: In US dollars.}
        is_determined: {type: boolean, nullable: true, x-go-name: Undecided}
    ProgramGroup:
      description: Holds one portfolio's programs.
      type: object
      properties:
        name: {type: string, x-go-name: PortfolioCode, description: P22 or P25.}
        entities: {type: array, items: {$ref: "#/components/schemas/Program"}, x-go-name: Programs}
    ProgramKey:
      description: Names a program.
      type: object
      properties:
        initiative_id: {type: integer, format: id, x-go-name: ID, x-go-always: true}
    ProgramLink:
      description: Ties a program to a result.
      type: object
      properties:
        id: {type: integer, format: id}
        result_id: {type: string, format: id}
        initiative_id: {type: integer, format: id, x-go-name: ProgramID}
        initiative_role_id: {type: string, format: id, x-set: ProgramPart, x-go-name: Part}
        is_active: {type: boolean, x-go-name: Active}
        obj_initiative: {allOf: [{$ref: "#/components/schemas/Program"}], x-go-name: Program}
    ProgramMapping:
      description: A result's place in one program's Theory of Change.
      type: object
      properties:
        initiative_id: {type: integer, format: id, x-go-name: ProgramID}
        official_code: {type: string, nullable: true, x-go-name: ProgramCode}
        short_name: {type: string, nullable: true, x-go-name: ProgramShortName}
        planned_result: {type: boolean, nullable: true, x-go-name: Planned, description: Unset if the program has no mapping.}
        toc_progressive_narrative: {type: string, nullable: true, x-go-name: Narrative, x-absent: true, description: Why the result was not planned.}
        toc_level_id: {type: integer, format: id, x-set: ToCLevel, nullable: true, x-go-name: Level, x-absent: true}
        result_toc_results: {type: array, items: {$ref: "#/components/schemas/NodeMapping"}, nullable: true, x-go-name: Nodes}
    ProgramMappingInput:
      description: A result's place in one program's Theory of Change.
      type: object
      properties:
        initiative_id: {type: integer, format: id, x-go-name: ProgramID, description: For the owner's mapping it may be left out.}
        planned_result: {type: boolean, x-go-name: Planned, x-go-always: true}
        toc_progressive_narrative: {type: string, x-go-name: Narrative, description: Why the result was not planned.}
        result_toc_results: {type: array, items: {$ref: "#/components/schemas/NodeMappingInput"}, x-go-name: Nodes}
    ProgramOverview:
      description: A program with its progress and the results it owns.
      type: object
      properties:
        initiativeId: {type: integer, format: id, x-go-name: ID}
        initiativeCode: {type: string, x-go-name: Code}
        initiativeName: {type: string, x-go-name: Name}
        initiativeShortName: {type: string, x-go-name: ShortName}
        portfolioId: {type: integer, format: id, x-go-name: PortfolioID}
        portfolioName: {type: string, x-go-name: PortfolioName}
        portfolioAcronym: {type: string, x-go-name: PortfolioCode}
        entityTypeCode: {type: string, format: id, x-go-name: TypeID}
        entityTypeName: {type: string, x-go-name: TypeName}
        totalResults: {type: integer, nullable: true, x-go-name: Results, x-go-optional: false}
        progress: {type: number, x-go-name: Percent, description: The mean progress of the program's indicators.}
        versions: {type: array, items: {$ref: "#/components/schemas/PhaseCount"}, x-go-name: Phases}
    ProgramPart:
      description: The part that a program has in a result.
      type: integer
      enum: [1, 2]
      x-enum-varnames: [ProgramOwner, ProgramContributor]
      x-enum-labels: [Owner, Contributor]
    ProgramProgress:
      description: A program's progress towards this year's targets.
      type: object
      properties:
        initiative: {allOf: [{$ref: "#/components/schemas/ProgressProgram"}], x-go-name: Program}
        parentUnit: {allOf: [{$ref: "#/components/schemas/ProgressUnit"}], x-go-name: Unit, description: The program as the parent of its areas of work.}
        units: {type: array, items: {$ref: "#/components/schemas/AreaProgress"}, x-go-name: Areas}
        intermediateOutcomes: {allOf: [{$ref: "#/components/schemas/NodeCount"}], x-go-name: IntermediateOutcomes}
        outcomes2030: {allOf: [{$ref: "#/components/schemas/NodeCount"}], x-go-name: Outcomes2030}
        metadata: {allOf: [{$ref: "#/components/schemas/ProgressPeriod"}], x-go-name: Period}
        globalProgress: {allOf: [{$ref: "#/components/schemas/OverallProgress"}], x-go-name: Overall}
    ProgramProgressList:
      description: "The science programs, split by whether the caller has a role in them."
      type: object
      properties:
        mySciencePrograms: {type: array, items: {$ref: "#/components/schemas/ProgramOverview"}, x-go-name: Mine}
        otherSciencePrograms: {type: array, items: {$ref: "#/components/schemas/ProgramOverview"}, x-go-name: Others}
    ProgramRef:
      description: "A program, as a request, notification or investment names one."
      type: object
      properties:
        id: {type: integer, format: id, x-go-name: ID}
        official_code: {type: string, x-go-name: Code}
        name: {type: string, x-go-name: Name, x-absent: true}
    ProgramRoleInfo:
      description: Describes a role that is held in a program.
      type: object
      properties:
        role_id: {type: integer, format: id, x-set: Role, x-go-name: ID}
        role_description: {type: string, x-go-name: Name}
    ProgramSummary:
      description: "A program's results of this year, counted by type and status."
      type: object
      properties:
        program: {allOf: [{$ref: "#/components/schemas/ProgressProgram"}], x-go-name: Program}
        totalsByType: {type: array, items: {$ref: "#/components/schemas/TypeCounts"}, x-go-name: Types}
        statusTotals: {allOf: [{$ref: "#/components/schemas/SummaryTotals"}], x-go-name: Totals}
    ProgressPeriod:
      description: The time that a program's progress covers.
      type: object
      properties:
        activeYear: {type: integer, x-go-name: Year}
        phaseUuid: {type: string, x-go-name: ToCPhaseID}
        portfolio: {type: integer, format: id, nullable: true, x-go-name: PortfolioID}
    ProgressProgram:
      description: The program that figures are about.
      type: object
      properties:
        id: {type: integer, format: id, x-go-name: ID}
        officialCode: {type: string, x-go-name: Code}
        name: {type: string, x-go-name: Name}
        shortName: {type: string, x-go-name: ShortName, x-absent: true}
    ProgressTotals:
      description: The sum of some indicators' targets and achieved values.
      type: object
      properties:
        targetValueSum: {type: number, x-go-name: Target}
        actualAchievedValueSum: {type: number, x-go-name: Achieved}
    ProgressUnit:
      description: A program or one of its areas of work.
      type: object
      properties:
        id: {type: integer, format: id, nullable: true, x-go-name: ID, description: Zero for an area whose id in the ToC is not a number.}
        code: {type: string, x-go-name: Code}
        name: {type: string, x-go-name: Name}
        composeCode: {type: string, x-go-name: FullCode, description: "An area's code with its program's, such as \"SP01-AOW01\"."}
        level: {type: integer, x-go-name: Level, description: "1 for a program, 2 for an area of work."}
        year: {type: integer, x-go-name: Year}
    Project:
      description: A bilateral project.
      type: object
      properties:
        id: {type: string, format: id}
        shortName: {type: string}
        fullName: {type: string}
        summary: {type: string, nullable: true}
        description: {type: string, nullable: true}
        startDate: {type: string, format: date, nullable: true}
        endDate: {type: string, format: date, nullable: true}
        totalBudget: {type: string, format: amount, x-scale: 2, nullable: true}
        remaining: {type: string, format: amount, x-scale: 2, nullable: true, x-go-name: RemainingBudget}
        annual: {type: string, format: amount, x-scale: 2, nullable: true, x-go-name: AnnualBudget}
        sourceOfFunding: {type: string, nullable: true, x-go-name: FundingSource}
        organizationCode: {type: integer, format: id, nullable: true, x-go-name: OrganizationID, description: The institution that leads it.}
        funderCode: {type: string, format: id, nullable: true, x-go-name: FunderID}
        isActive: {type: integer, format: flag, nullable: true, x-go-name: Active, x-go-optional: false}
        obj_organization: {allOf: [{$ref: "#/components/schemas/Organization"}], nullable: true, x-go-name: Organization, x-absent: true}
    ProjectBudget:
      description: What a bilateral project expects to invest in an innovation.
      type: object
      allOf: [{$ref: "#/components/schemas/BudgetAmount"}]
      properties:
        non_pooled_projetct_budget_id: {type: string, format: id, x-go-name: ID}
        result_project_id: {type: integer, format: id, x-go-name: ProjectLinkID}
        in_kind: {type: string, format: amount, x-scale: 2, nullable: true}
        in_cash: {type: string, format: amount, x-scale: 2, nullable: true}
        obj_result_project: {allOf: [{$ref: "#/components/schemas/ResultProject"}], x-go-name: Link}
    ProjectBudgetInput:
      description: Sets what a bilateral project of the result expects to invest in an innovation.
      type: object
      properties:
        project_id: {type: integer, format: id, x-go-name: ProjectID, x-go-always: true}
        id: {type: integer, format: id, x-go-name: FallbackID, x-go-hidden: true}
        obj_result_project: {allOf: [{$ref: "#/components/schemas/ProjectBudgetLinkInput"}], x-go-name: Link, x-go-hidden: true}
        kind_cash: {type: number, nullable: true, x-go-name: Amount, description: In US dollars. Needed unless Undecided is true.}
        is_determined: {type: boolean, nullable: true, x-go-name: Undecided, description: True clears the amount.}
    ProjectBudgetLinkInput:
      description: Names a project in a budget that is sent back as it was read.
      type: object
      properties:
        project_id: {type: integer, format: id, x-go-name: ProjectID}
    ProjectInput:
      description: Names a bilateral project.
      type: object
      properties:
        project_id: {type: integer, format: id, x-go-name: ProjectID, x-go-always: true}
    ProjectKey:
      description: Names a bilateral project.
      type: object
      properties:
        project_id: {type: integer, format: id, x-go-name: ID, x-go-always: true}
    ProposedPlace:
      description: A country or region where an initiative proposed to work.
      type: object
      properties:
        name: {type: string}
        initvStgId: {type: integer, format: id, x-go-name: StageID}
    ProviderAnswer:
      description: Where to send a person to sign in.
      type: object
      properties:
        authUrl: {type: string, x-go-name: AuthURL}
    ProviderTokens:
      description: "Holds the identity provider's own tokens, which PRMS passes on."
      x-go-private: true
      type: object
      properties:
        accessToken: {type: string, format: password}
        idToken: {type: string, format: password}
        refreshToken: {type: string, format: password}
        expiresIn: {type: integer}
        tokenType: {type: string, x-absent: true}
    Publication:
      description: An item of the publication repository.
      type: object
      properties:
        handle: {type: string}
        repo: {type: string, x-go-name: Repository, x-absent: true}
        title: {type: string, x-absent: true}
        description: {type: string, x-absent: true}
        type: {type: string, x-absent: true, description: Such as Journal Article or Report.}
        doi: {type: string, x-go-name: DOI, x-absent: true}
        licence: {type: string, x-go-name: License, x-absent: true}
        commodity: {type: string, x-go-name: Commodities, description: "Joined with \"; \"."}
        sponsor: {type: string, x-go-name: Sponsors, description: "Joined with \"; \"."}
        authors: {type: array, items: {$ref: "#/components/schemas/Author"}}
        keywords: {type: array, items: {type: string}}
        agrovoc_keywords: {type: array, items: {type: string}, x-go-name: AgrovocKeywords}
        institutions: {type: array, items: {$ref: "#/components/schemas/AuthorAffiliation"}, x-go-name: Affiliations}
        cgspace_countries: {type: array, items: {type: string}, x-go-name: Countries, description: "ISO alpha-2 codes, or names."}
        clarisa_regions: {type: array, items: {type: integer, format: id}, x-go-name: RegionIDs}
        is_global_geoscope: {type: boolean, x-go-name: Global, x-absent: true}
        metadata: {type: array, items: {$ref: "#/components/schemas/PublicationMetadata"}, description: "The repository's, then a citation index's."}
        metadataCG: {allOf: [{$ref: "#/components/schemas/PublicationMetadata"}], x-go-name: RepositoryMetadata, x-absent: true}
        metadataWOS: {allOf: [{$ref: "#/components/schemas/PublicationMetadata"}], x-go-name: IndexMetadata, x-absent: true}
        altmetric_full_data: {allOf: [{$ref: "#/components/schemas/Altmetric"}], x-go-name: Altmetric, x-absent: true}
        altmetric_detail_url: {type: string, x-go-name: AltmetricURL, x-absent: true}
        altmetric_image_url: {type: string, x-go-name: AltmetricImageURL, x-absent: true}
        fair_data: {allOf: [{$ref: "#/components/schemas/FAIRScores"}], x-go-name: FAIR, x-absent: true}
    PublicationMetadata:
      description: What one source says of a publication.
      type: object
      properties:
        source: {type: string, nullable: true, x-absent: true, x-go-optional: false}
        doi: {type: string, nullable: true, x-go-name: DOI, x-absent: true, x-go-optional: false}
        issue_year: {format: either-count, oneOf: [{type: integer}, {type: string}], nullable: true, x-go-name: IssueYear, x-absent: true}
        online_year: {format: either-count, oneOf: [{type: integer}, {type: string}], nullable: true, x-go-name: OnlineYear, x-absent: true}
        accessibility: {type: boolean, nullable: true, x-go-name: OpenAccess, x-absent: true}
        open_access: {type: string, nullable: true, x-go-name: AccessText, x-absent: true, x-go-optional: false}
        is_isi: {type: boolean, nullable: true, x-go-name: ISI, x-absent: true}
        is_peer_reviewed: {type: boolean, nullable: true, x-go-name: PeerReviewed, x-absent: true}
    QAToken:
      description: Opens a program's pages on the quality assessment platform.
      type: object
      properties:
        token: {type: string, format: password}
        crp_id: {type: string, x-go-name: ProgramCode}
        appUser: {type: integer, format: id, x-go-name: UserID}
        name: {type: string}
        username: {type: string}
        email: {type: string}
    Question:
      description: A question of the innovation development questionnaire.
      type: object
      allOf: [{$ref: "#/components/schemas/QuestionInfo"}]
      properties:
        options: {type: array, items: {$ref: "#/components/schemas/QuestionOption"}}
    QuestionGroup:
      description: Is four questions under one heading.
      type: object
      allOf: [{$ref: "#/components/schemas/QuestionInfo"}]
      properties:
        q1: {allOf: [{$ref: "#/components/schemas/Question"}], x-go-name: Q1, x-absent: true}
        q2: {allOf: [{$ref: "#/components/schemas/Question"}], x-go-name: Q2, x-absent: true}
        q3: {allOf: [{$ref: "#/components/schemas/Question"}], x-go-name: Q3, x-absent: true}
        q4: {allOf: [{$ref: "#/components/schemas/Question"}], x-go-name: Q4, x-absent: true}
    QuestionGroupInput:
      description: Answers the questions under one heading. Those left nil keep their answers.
      type: object
      properties:
        q1: {allOf: [{$ref: "#/components/schemas/QuestionInput"}], x-go-name: Q1}
        q2: {allOf: [{$ref: "#/components/schemas/QuestionInput"}], x-go-name: Q2}
        q3: {allOf: [{$ref: "#/components/schemas/QuestionInput"}], x-go-name: Q3}
        q4: {allOf: [{$ref: "#/components/schemas/QuestionInput"}], x-go-name: Q4}
    QuestionInfo:
      description: "What every heading, question and option of a questionnaire has."
      type: object
      properties:
        result_question_id: {type: string, format: id, x-go-name: ID}
        question_text: {type: string, x-go-name: Text}
        question_description: {type: string, nullable: true, x-go-name: Description, description: May hold HTML.}
        result_type_id: {type: integer, format: id, x-set: ResultType, x-go-name: ResultType}
        parent_question_id: {type: string, format: id, nullable: true, x-go-name: ParentID}
        question_type_id: {type: string, format: id, x-go-name: KindID}
        question_level: {type: string, format: count, x-go-name: Depth, description: "1 at the top."}
        version: {type: string, nullable: true, x-go-name: PortfolioCode, description: P22 or P25.}
        previous_question_id: {type: string, format: id, nullable: true, x-go-name: PreviousID, description: The same question in the portfolio before.}
    QuestionInput:
      description: Answers one question. Question.Choose builds it.
      type: object
      properties:
        radioButtonValue: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-name: ChoiceID, x-go-quoted: true, description: "For a single choice: selects this one of Options and deselects the others."}
        options: {type: array, items: {$ref: "#/components/schemas/AnswerInput"}, x-go-name: Options, x-go-always: true, description: Options that are not listed keep their answers.}
    QuestionOption:
      description: "An option of a question, with one result's answer."
      type: object
      allOf: [{$ref: "#/components/schemas/QuestionInfo"}]
      properties:
        answer_boolean: {type: boolean, nullable: true, x-go-name: Selected}
        answer_text: {type: string, nullable: true, x-go-name: AnswerText}
        subOptions: {type: array, items: {$ref: "#/components/schemas/QuestionOption"}, x-go-name: SubOptions, x-absent: true}
    Questionnaire:
      description: "The 2025-2030 innovation development questionnaire, with one result's answers."
      type: object
      properties:
        responsible_innovation_and_scaling: {allOf: [{$ref: "#/components/schemas/QuestionGroup"}], x-go-name: ResponsibleScaling, x-absent: true}
        intellectual_property_rights: {allOf: [{$ref: "#/components/schemas/QuestionGroup"}], x-go-name: IntellectualProperty, x-absent: true}
        innovation_team_diversity: {allOf: [{$ref: "#/components/schemas/Question"}], x-go-name: TeamDiversity, x-absent: true}
        megatrends: {allOf: [{$ref: "#/components/schemas/Question"}], x-go-name: Megatrends, x-absent: true}
    Readiness:
      description: "A step of the readiness scale. The values are PRMS's ids, so use the constants rather than 0 to 9."
      type: integer
      enum: [11, 12, 13, 14, 15, 16, 17, 18, 19, 20]
      x-enum-varnames: [Readiness0, Readiness1, Readiness2, Readiness3, Readiness4, Readiness5, Readiness6, Readiness7, Readiness8, Readiness9]
      x-enum-labels: [Idea, Basic research, Formulation, Proof of concept, Controlled testing, Model or early prototype, Semi-controlled testing, Prototype, Uncontrolled testing, Proven innovation]
    ReadinessInfo:
      description: Describes a step on the scale of an innovation's readiness.
      type: object
      properties:
        id: {format: either-id, oneOf: [{type: integer}, {type: string}], x-set: Readiness, description: What requests take; it is not the level.}
        level: {format: either-count, oneOf: [{type: integer}, {type: string}], description: From 0 to 9.}
        name: {type: string}
        definition: {type: string, nullable: true}
    ReceivedRequests:
      description: The contribution requests addressed to the caller's programs.
      type: object
      properties:
        receivedContributionsPending: {type: array, items: {$ref: "#/components/schemas/ContributionRequest"}, x-go-name: Pending}
        receivedContributionsDone: {type: array, items: {$ref: "#/components/schemas/ContributionRequest"}, x-go-name: Answered}
    ReferenceMaterial:
      description: A link to more about an innovation.
      type: object
      properties:
        id: {type: string, format: id, x-go-name: ID}
        result_id: {type: string, format: id, x-go-name: ResultID}
        link: {type: string, x-go-name: URL}
        description: {type: string, nullable: true}
        evidence_type_id: {type: string, format: id, x-go-name: KindID}
        is_sharepoint: {type: integer, format: flag, x-go-name: Uploaded}
        is_active: {type: integer, format: flag, x-go-name: Active}
    ReferenceMaterialInput:
      description: A link to more about an innovation.
      type: object
      required: [link]
      properties:
        link: {type: string}
    Region:
      description: A UN region.
      type: object
      properties:
        id: {type: integer, format: id, description: The M49 code.}
        name: {type: string}
        parent_regions_code: {type: integer, format: id, nullable: true, x-go-name: ParentID}
    RegionInput:
      description: Names a region.
      type: object
      properties:
        id: {type: integer, format: id, x-go-always: true, description: The region's UN M49 code.}
    RegionalInitiativeAnswer:
      description: Says whether the regional initiative knows of a package.
      type: object
      properties:
        regional_integrated_id: {type: string, format: id, x-go-name: ID}
        name: {type: string}
    RegionalLeadershipAnswer:
      description: Says whether the regional leaders know of a package.
      type: object
      properties:
        regional_leadership_id: {type: string, format: id, x-go-name: ID}
        name: {type: string}
    ReportQuery:
      description: "Chooses results. Filters combine with AND, and the values of one filter with OR."
      x-go-private: true
      type: object
      properties:
        initDate: {type: string, x-go-name: From, description: "First day of creation, YYYY-MM-DD. Applies only together with endDate."}
        endDate: {type: string, x-go-name: To}
        searchText: {type: string, x-go-name: Search, description: Part of the title or of the result code.}
        phases: {type: array, items: {$ref: "#/components/schemas/ReportQueryID"}, x-go-name: Phases, x-go-inline: true}
        inits: {type: array, items: {$ref: "#/components/schemas/ReportQueryProgram"}, x-go-name: Programs}
        indicatorCategories: {type: array, items: {$ref: "#/components/schemas/ReportQueryID"}, x-go-name: Types, x-go-inline: true, x-go-sdk-type: "[]ResultType"}
        status: {type: array, items: {$ref: "#/components/schemas/ReportQueryStatus"}, x-go-name: Statuses, x-go-inline: true, x-go-sdk-type: "[]ResultStatus"}
        clarisaPortfolios: {type: array, items: {$ref: "#/components/schemas/ReportQueryID"}, x-go-name: Portfolios, x-go-inline: true}
        fundingSource: {type: array, items: {$ref: "#/components/schemas/ReportQueryFunding"}, x-go-name: Funding, x-go-inline: true, x-go-sdk-type: "[]FundingSource"}
        leadCenters: {type: array, items: {$ref: "#/components/schemas/ReportQueryCenter"}, x-go-name: LeadCenters, x-go-inline: true}
        filterCreatedByMe: {type: boolean, x-go-name: CreatedByMe, x-go-optional: false}
        filterSubmittedByMe: {type: boolean, x-go-name: SubmittedByMe, x-go-optional: false}
        selectedColumns: {type: array, items: {type: string}, x-go-name: Columns, description: Further columns of an export.}
    ReportQueryCenter:
      description: Names a lead center.
      x-go-private: true
      type: object
      properties:
        code: {type: string}
    ReportQueryFunding:
      description: "Names a funding source: W1/W2 or W3/Bilateral."
      x-go-private: true
      type: object
      properties:
        name: {type: string}
    ReportQueryID:
      description: "Names a phase, result type or portfolio."
      x-go-private: true
      type: object
      properties:
        id: {format: either-id, oneOf: [{type: integer}, {type: string}]}
    ReportQueryProgram:
      description: Names an owning program by id or by code.
      x-go-private: true
      type: object
      properties:
        id: {format: either-id, oneOf: [{type: integer}, {type: string}]}
        official_code: {type: string, x-go-name: Code}
    ReportQueryStatus:
      description: Names a result status.
      x-go-private: true
      type: object
      properties:
        status_id: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-name: ID}
    ReportResultRequest:
      description: A new result and what it is linked to.
      type: object
      properties:
        result: {allOf: [{$ref: "#/components/schemas/CreateResultRequest"}], x-go-name: Result, x-go-always: true}
        knowledge_product: {allOf: [{$ref: "#/components/schemas/CreateKnowledgeProductRequest"}], x-go-name: KnowledgeProduct, description: Needed for a knowledge product. Publication.CreateRequest builds it; Result overrides its header.}
        toc_result_id: {type: integer, format: id, x-go-name: NodeID, description: PRMS does not check that the node is the owner's.}
        toc_progressive_narrative: {type: string, x-go-name: Narrative, description: How the result contributes to the node.}
        indicators: {anyOf: [{type: array, items: {$ref: "#/components/schemas/IndicatorReport"}}, {$ref: "#/components/schemas/IndicatorReport"}], x-go-name: Indicators, description: Indicators of the node. IndicatorProgress.Report builds one.}
        contributing_center: {type: array, items: {$ref: "#/components/schemas/CenterInput"}, x-go-name: Centers}
        bilateral_project: {type: array, items: {$ref: "#/components/schemas/ProjectInput"}, x-go-name: ProjectIDs, x-go-inline: true}
        contributors_result_toc_result: {type: array, items: {$ref: "#/components/schemas/InvitationInput"}, x-go-name: InviteProgramIDs, x-go-inline: true, description: The programs to invite as contributors. PRMS does not report an invitation that fails.}
        number_target: {format: either-count, oneOf: [{type: integer}, {type: string}], x-go-name: TargetNumber, x-go-hidden: true, x-go-mock-type: "opt.Either[string]"}
        target_date: {type: string, format: count, x-go-name: TargetYear, x-go-hidden: true, x-go-mock-type: "opt.Either[string]"}
        contributing_indicator: {type: number, x-go-name: Contribution, x-go-hidden: true}
    ReportRow:
      description: "One result as a spreadsheet row. Its texts are written for people, and some have < and > as HTML entities."
      type: object
      properties:
        results_id: {type: string, format: id, x-go-name: ResultID}
        version_id: {type: string, format: id, x-go-name: PhaseID}
        result_code: {type: string, format: id, x-go-name: ResultCode}
        phase_year: {type: integer, nullable: true, x-go-optional: false}
        phase_name: {type: string}
        reported_year_id: {type: integer, nullable: true, x-go-name: Year, x-go-optional: false}
        title: {type: string, nullable: true}
        description: {type: string, nullable: true}
        result_type: {type: string, x-go-name: LevelAndType, description: "Such as \"Output - Other output\"."}
        is_key_result: {type: string, x-go-name: KeyResultStory, description: "\"Yes\", \"No\" or \"Not provided\"."}
        gender_tag_level: {type: string, x-go-name: GenderTagName}
        gender_impact_areas: {type: string, nullable: true}
        climate_tag_level: {type: string, x-go-name: ClimateTagName}
        climate_impact_areas: {type: string, nullable: true}
        nutrition_tag_level: {type: string, x-go-name: NutritionTagName}
        nutrition_impact_areas: {type: string, nullable: true}
        environment_tag_level: {type: string, x-go-name: EnvironmentTagName}
        environment_impact_areas: {type: string, nullable: true}
        poverty_tag_level: {type: string, x-go-name: PovertyTagName}
        poverty_impact_areas: {type: string, nullable: true}
        official_code: {type: string, x-go-name: OwnerCode}
        status_name: {type: string}
        funding_source: {type: string, description: "\"W1/W2\" or \"W3/Bilateral\"."}
        creation_date: {type: string, format: date, x-go-name: CreatedOn}
        planned_result: {type: string, x-go-name: Planned, description: "\"Yes\", \"No\" or empty."}
        toc: {type: string, x-go-name: ToC}
        centers: {type: string, nullable: true}
        contributing_initiative: {type: string, nullable: true, x-go-name: ContributingPrograms}
        partners_with_delivery_type_for_non_kp_results: {type: string, nullable: true, x-go-name: Partners, description: Only partners that have a delivery type.}
        partners_with_delivery_type_for_kp_results: {type: string, nullable: true, x-go-name: KnowledgeProductPartners}
        bilateral_projects: {type: string, x-go-name: Projects}
        pdf_link: {type: string, x-go-name: PDFURL}
    ReportedCountries:
      description: Lists the countries of an initiative's submitted results.
      type: object
      properties:
        countries: {type: string, x-go-name: Names, description: "Joined with \"; \"."}
        initiative_id: {type: integer, format: id, x-go-name: InitiativeID}
    ReportedRegions:
      description: Lists the CGIAR regions of an initiative's submitted results.
      type: object
      properties:
        regions: {type: string, nullable: true, x-go-name: Names, description: "Joined with \"; \"."}
        initiative_id: {type: integer, format: id, x-go-name: InitiativeID}
    ReportedResult:
      description: A result as it was just reported.
      type: object
      properties:
        result: {allOf: [{$ref: "#/components/schemas/Result"}], x-go-name: Result}
        tocResultLinkId: {type: string, format: id, nullable: true, x-go-name: MappingID, description: Zero without a node.}
        knowledgeProduct: {allOf: [{$ref: "#/components/schemas/CreatedKnowledgeProduct"}], nullable: true, x-go-name: KnowledgeProduct}
    ReportingAccess:
      description: Whether a program may report in a phase.
      type: object
      properties:
        phase_id: {type: integer, format: id, x-go-name: PhaseID}
        initiative_id: {type: integer, format: id, x-go-name: ProgramID}
        reporting_enabled: {type: boolean, x-go-name: Enabled}
        phase_open: {type: boolean, x-go-name: PhaseOpen}
    ReportingYear:
      description: A year for which results are reported.
      type: object
      properties:
        year: {type: integer}
        active: {type: boolean, description: New results are reported for the active year.}
        start_date: {type: string, format: date-time, nullable: true}
        end_date: {type: string, format: date-time, nullable: true}
    RequestCenter:
      description: A center of a requested result.
      type: object
      properties:
        center_id: {type: string, x-go-name: Code}
        is_primary: {type: boolean, nullable: true, x-go-name: Primary}
        is_leading_result: {type: boolean, nullable: true, x-go-name: Leading}
        is_active: {type: boolean, x-go-name: Active, description: Removed centers are listed too.}
        clarisa_center_object: {allOf: [{$ref: "#/components/schemas/RequestCenterInfo"}], nullable: true, x-go-name: Center}
    RequestCenterInfo:
      description: A center with its institution.
      type: object
      properties:
        code: {type: string, x-go-name: Code}
        institutionId: {type: integer, format: id, x-go-name: InstitutionID}
        financial_code: {type: string, x-go-name: FinancialCode}
        clarisa_institution: {allOf: [{$ref: "#/components/schemas/InstitutionRef"}], x-go-name: Institution}
    RequestInstitutionRequest:
      description: Describes an institution that CLARISA lacks.
      type: object
      properties:
        name: {type: string, x-go-always: true}
        acronym: {type: string}
        institutionTypeCode: {type: integer, format: id, x-go-name: TypeID, x-go-always: true, description: From Catalog.LeafInstitutionTypes.}
        hqCountryIso: {type: string, x-go-name: CountryISO2, x-go-always: true, description: Where its headquarters are.}
        websiteLink: {type: string, x-go-name: Website}
        externalUserComments: {type: string, x-go-name: Comments}
        platformUrl: {type: string, x-go-name: ResultURL, description: The page of the result that needs it.}
    RequestKey:
      description: Names a contribution request.
      x-go-private: true
      type: object
      properties:
        share_result_request_id: {type: integer, format: id, x-go-name: ID}
        result_id: {type: integer, format: id, x-go-name: ResultID, x-go-always: true}
    RequestPhase:
      description: The phase of a requested result.
      type: object
      properties:
        id: {type: string, format: id, x-go-name: ID}
        phase_name: {type: string, x-go-name: Name}
        status: {type: boolean, x-go-name: Open}
        obj_portfolio: {allOf: [{$ref: "#/components/schemas/Portfolio"}], nullable: true, x-go-name: Portfolio}
    RequestResult:
      description: The result that a contribution request is about.
      type: object
      properties:
        id: {type: string, format: id, x-go-name: ID}
        result_code: {type: string, format: id, x-go-name: Code}
        title: {type: string, x-go-name: Title}
        status_id: {type: string, format: id, x-set: ResultStatus, x-go-name: Status}
        source: {type: string, x-go-name: Source}
        source_name: {type: string, x-set: FundingSource, x-go-name: Funding}
        obj_version: {allOf: [{$ref: "#/components/schemas/RequestPhase"}], x-go-name: Phase}
        obj_result_type: {allOf: [{$ref: "#/components/schemas/NamedResultType"}], x-go-name: Type}
        obj_result_level: {allOf: [{$ref: "#/components/schemas/NamedResultLevel"}], x-go-name: Level}
        result_center_array: {type: array, items: {$ref: "#/components/schemas/RequestCenter"}, x-go-name: Centers}
    RequestStatus:
      description: How far a contribution request has come.
      type: integer
      enum: [1, 2, 3, 4]
      x-enum-varnames: [RequestPending, RequestAccepted, RequestRejected, RequestDraft]
      x-enum-labels: [Pending, Accepted, Rejected, Draft]
    RequestStatusInfo:
      description: A request's status with its name.
      type: object
      properties:
        request_status_id: {type: integer, format: id, x-set: RequestStatus, x-go-name: ID}
        name: {type: string, x-go-name: Name}
    RespondRequest:
      description: The answer to a contribution request.
      x-go-private: true
      type: object
      properties:
        result_request: {allOf: [{$ref: "#/components/schemas/RequestKey"}], x-go-name: Request, x-go-always: true}
        request_status_id: {type: integer, format: id, x-set: RequestStatus, x-go-name: Status, x-go-always: true, description: RequestAccepted or RequestRejected.}
        result_toc_result: {allOf: [{$ref: "#/components/schemas/ProgramMappingInput"}], x-go-name: ToC}
    Result:
      description: One result in one phase.
      type: object
      allOf: [{$ref: "#/components/schemas/ResultHeader"}]
      properties:
        source_name: {type: string, x-set: FundingSource, x-go-name: Funding}
        climate_change_tag_level_id: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: ClimateTag}
        nutrition_tag_level_id: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: NutritionTag}
        environmental_biodiversity_tag_level_id: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: EnvironmentTag}
        poverty_tag_level_id: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: PovertyTag}
        has_extra_geo_scope: {type: integer, format: flag, nullable: true, x-go-name: HasExtraGeoScope}
        extra_geo_scope_id: {type: integer, format: id, x-set: GeoScope, nullable: true, x-go-name: ExtraGeoScope}
        has_extra_regions: {type: integer, format: flag, nullable: true}
        has_extra_countries: {type: integer, format: flag, nullable: true}
        lead_contact_person: {type: string, nullable: true, x-go-name: ContactName}
        is_lead_by_partner: {type: integer, format: flag, nullable: true, x-go-name: LedByPartner}
        is_discontinued: {type: integer, format: flag, nullable: true, x-go-name: Discontinued}
        is_replicated: {type: integer, format: flag, nullable: true, x-go-name: Carried, x-go-optional: false, description: Whether it was carried from an earlier phase.}
        inQA: {type: integer, format: flag, x-go-name: InQA}
        phase_name: {type: string}
        phase_year: {type: integer, nullable: true, x-go-name: PhaseYear, x-go-optional: false}
        is_phase_open: {type: integer, format: flag, x-go-name: PhaseOpen}
        portfolio_id: {type: integer, format: id, nullable: true, x-go-name: PortfolioID}
        portfolio: {type: string, nullable: true, x-go-name: PortfolioCode}
        cgiar_entity_type_id: {type: string, format: id, x-go-name: OwnerTypeID}
        obj_cgiar_entity_type: {format: json-column, oneOf: [{$ref: "#/components/schemas/EntityType"}, {type: string}], x-go-name: OwnerType}
    ResultCenter:
      description: A CGIAR center that contributes to a result.
      type: object
      properties:
        code: {type: string}
        name: {type: string, nullable: true}
        acronym: {type: string, nullable: true}
        is_leading_result: {type: integer, format: flag, nullable: true, x-go-name: Leading, x-go-optional: false}
        primary: {type: integer, format: flag, nullable: true, x-go-name: Primary, x-go-optional: false}
        from_cgspace: {type: integer, format: flag, x-go-name: FromRepository}
        id: {type: integer, format: id, x-go-name: LinkID}
        result_id: {type: string, format: id, x-go-name: ResultID}
        is_active: {type: integer, format: flag, x-go-name: Active}
    ResultCountry:
      description: A country where a result applies.
      type: object
      properties:
        id: {type: integer, format: id, description: The country's UN M49 code.}
        name: {type: string}
        iso_alpha_2: {type: string, x-go-name: ISO2}
        sub_national: {type: array, items: {$ref: "#/components/schemas/ResultSubnationalArea"}, x-go-name: Areas}
        result_country_id: {type: string, format: id, x-go-name: LinkID}
        result_id: {type: string, format: id, x-go-name: ResultID}
        geo_scope_role_id: {type: integer, format: id, x-go-name: ScopeRoleID, description: "1 in the main scope, 2 in the extra one."}
        is_active: {type: integer, format: flag, x-go-name: Active}
    ResultHeader:
      description: "What names a result: its title, type, status and owner."
      type: object
      properties:
        id: {type: string, format: id}
        result_code: {type: string, format: id, x-go-name: Code, description: "Stays the same in every phase, unlike ID."}
        title: {type: string}
        description: {type: string, nullable: true}
        result_type_id: {type: integer, format: id, x-set: ResultType, x-go-name: Type}
        result_type_name: {type: string, x-go-name: TypeName}
        result_level_id: {type: integer, format: id, x-set: ResultLevel, x-go-name: Level}
        result_level_name: {type: string, x-go-name: LevelName}
        status_id: {type: string, format: id, x-set: ResultStatus, x-go-name: Status}
        status_name: {type: string}
        status: {type: integer, format: flag, x-go-name: Submitted, description: Whether it was ever submitted and not taken back. Status says more.}
        version_id: {type: string, format: id, x-go-name: PhaseID}
        reported_year_id: {type: integer, nullable: true, x-go-name: Year, x-go-optional: false}
        initiative_id: {type: integer, format: id, x-go-name: OwnerID}
        initiative_official_code: {type: string, x-go-name: OwnerCode}
        initiative_name: {type: string, x-go-name: OwnerName}
        initiative_short_name: {type: string, x-go-name: OwnerShortName}
        gender_tag_level_id: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: GenderTag}
        geographic_scope_id: {type: integer, format: id, x-set: GeoScope, nullable: true, x-go-name: GeoScope}
        has_regions: {type: integer, format: flag, nullable: true}
        has_countries: {type: integer, format: flag, nullable: true}
        no_applicable_partner: {type: integer, format: flag, x-go-name: NoPartners}
        legacy_id: {type: string, nullable: true, x-go-name: LegacyID, description: "The result's id before PRMS, if it had one."}
        is_active: {type: integer, format: flag, x-go-name: Active}
        created_by: {type: integer, format: id}
        last_updated_by: {type: integer, format: id, nullable: true, x-go-name: UpdatedBy}
        created_date: {type: string, format: date-time, x-go-name: CreatedAt}
        last_updated_date: {type: string, format: date-time, nullable: true, x-go-name: UpdatedAt}
    ResultLevel:
      description: How far along the way from research to impact a result lies.
      type: integer
      enum: [1, 2, 3, 4]
      x-enum-varnames: [LevelImpact, LevelActionAreaOutcome, LevelOutcome, LevelOutput]
      x-enum-labels: [Impact, Action Area outcome, Outcome, Output]
    ResultLevelInfo:
      description: Describes a result level.
      type: object
      properties:
        id: {type: integer, format: id, x-set: ResultLevel, x-go-name: ID}
        name: {type: string}
        description: {type: string, nullable: true}
    ResultLinkInput:
      description: Names a result to link to.
      type: object
      properties:
        result_code: {type: integer, format: id, x-go-name: Code, x-go-always: true, description: "The link goes to its quality assessed version, or else its latest."}
    ResultMappings:
      description: "The programs of a result, and its place in the Theory of Change of each."
      type: object
      properties:
        contributing_initiatives: {allOf: [{$ref: "#/components/schemas/ContributingPrograms"}], x-go-name: Programs}
        contributing_and_primary_initiative: {type: array, items: {$ref: "#/components/schemas/ResultProgram"}, x-go-name: AllPrograms, description: The owner and the accepted contributors.}
        result_toc_result: {allOf: [{$ref: "#/components/schemas/ProgramMapping"}], x-go-name: ToC, description: The owner's mapping.}
        contributors_result_toc_result: {type: array, items: {$ref: "#/components/schemas/ProgramMapping"}, x-go-name: ContributorToCs, description: One for each accepted or invited program.}
    ResultMatch:
      description: A result that a search found.
      type: object
      properties:
        id: {type: string, x-go-name: ID, description: "A number for a result of PRMS, but text for one from before it."}
        result_code: {type: string, x-go-name: Code}
        title: {type: string, nullable: true}
        description: {type: string, nullable: true}
        crp: {type: string, nullable: true, x-go-name: OwnerCode}
        year: {type: string, format: count, nullable: true, x-go-name: Year, x-go-optional: false}
        result_level_id: {type: integer, format: id, x-set: ResultLevel, nullable: true, x-go-name: Level}
        result_type_name: {type: string, nullable: true, x-go-name: TypeName}
        legacy: {type: integer, format: flag, x-go-name: Legacy, description: Whether it is from before PRMS.}
    ResultPage:
      description: One page of results.
      type: object
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/ListedResult"}}
        meta: {allOf: [{$ref: "#/components/schemas/PageMeta"}], x-absent: true, description: "Nil if there was no Limit, or nothing matched."}
    ResultPartners:
      description: "The centers, partners and projects of a result."
      type: object
      properties:
        contributing_center: {type: array, items: {$ref: "#/components/schemas/ResultCenter"}, x-go-name: Centers}
        institutions: {type: array, items: {$ref: "#/components/schemas/Partner"}, x-go-name: Partners}
        mqap_institutions: {type: array, items: {$ref: "#/components/schemas/Partner"}, x-go-name: Affiliations, description: A knowledge product's partners that were matched from its authors' affiliations.}
        bilateral_projects: {type: array, items: {$ref: "#/components/schemas/ResultProject"}, x-go-name: Projects}
        no_applicable_partner: {type: boolean, x-go-name: NoPartners}
        is_lead_by_partner: {type: boolean, x-go-name: LedByPartner}
    ResultProgram:
      description: A program that owns a result or contributes to it.
      type: object
      properties:
        id: {type: integer, format: id}
        official_code: {type: string, x-go-name: Code}
        initiative_name: {type: string, x-go-name: Name}
        short_name: {type: string}
        initiative_role_id: {type: string, format: id, x-set: ProgramPart, x-go-name: Part}
        is_active: {type: integer, format: flag, x-go-name: Active}
    ResultProject:
      description: A bilateral project that contributes to a result.
      type: object
      properties:
        project_id: {type: string, format: id, x-go-name: ProjectID}
        obj_clarisa_project: {allOf: [{$ref: "#/components/schemas/Project"}], nullable: true, x-go-name: Project}
        is_lead: {type: boolean, nullable: true, x-go-name: Leading, x-go-optional: false}
        id: {type: integer, format: id, x-go-name: LinkID}
        result_id: {type: string, format: id, x-go-name: ResultID}
        is_active: {type: boolean, x-go-name: Active}
    ResultRecord:
      description: "A result's own columns, as the routes of packages nest them."
      type: object
      properties:
        id: {type: string, format: id}
        result_code: {type: string, format: id, x-go-name: Code}
        title: {type: string}
        description: {type: string, nullable: true}
        result_type_id: {type: integer, format: id, x-set: ResultType, x-go-name: Type}
        result_level_id: {type: integer, format: id, x-set: ResultLevel, x-go-name: Level}
        status_id: {type: string, format: id, x-set: ResultStatus, x-go-name: Status}
        status: {type: integer, format: flag, x-go-name: Submitted}
        version_id: {type: string, format: id, x-go-name: PhaseID}
        reported_year_id: {type: integer, nullable: true, x-go-name: Year, x-go-optional: false}
        source: {type: string, nullable: true, x-go-name: Source, description: "\"Result\", or \"API\" for a bilateral result."}
        gender_tag_level_id: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: GenderTag}
        climate_change_tag_level_id: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: ClimateTag}
        nutrition_tag_level_id: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: NutritionTag}
        environmental_biodiversity_tag_level_id: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: EnvironmentTag}
        poverty_tag_level_id: {type: string, format: id, x-set: TagLevel, nullable: true, x-go-name: PovertyTag}
        geographic_scope_id: {type: integer, format: id, x-set: GeoScope, nullable: true, x-go-name: GeoScope}
        has_regions: {type: boolean, nullable: true}
        has_countries: {type: boolean, nullable: true}
        lead_contact_person: {type: string, nullable: true, x-go-name: ContactName}
        no_applicable_partner: {type: boolean, x-go-name: NoPartners}
        is_lead_by_partner: {type: boolean, nullable: true, x-go-name: LedByPartner}
        is_discontinued: {type: boolean, nullable: true, x-go-name: Discontinued}
        is_replicated: {type: boolean, x-go-name: Carried}
        in_qa: {type: integer, format: flag, x-go-name: InQA}
        is_active: {type: boolean, x-go-name: Active}
    ResultRegion:
      description: A region where a result applies.
      type: object
      properties:
        id: {type: integer, format: id, description: The region's UN M49 code.}
        name: {type: string}
        result_region_id: {type: string, format: id, x-go-name: LinkID}
        result_id: {type: string, format: id, x-go-name: ResultID}
        geo_scope_role_id: {type: integer, format: id, x-go-name: ScopeRoleID, description: "1 in the main scope, 2 in the extra one."}
        is_active: {type: integer, format: flag, x-go-name: Active}
    ResultStatus:
      description: "Where a result stands in reporting or, for the last three, in bilateral review."
      type: integer
      enum: [1, 2, 3, 4, 5, 6, 7]
      x-enum-varnames: [StatusEditing, StatusQualityAssessed, StatusSubmitted, StatusDiscontinued, StatusPendingReview, StatusApproved, StatusRejected]
      x-enum-labels: [Editing, Quality Assessed, Submitted, Discontinued, Pending Review, Approved, Rejected]
    ResultStatusInfo:
      description: Describes a result status.
      type: object
      properties:
        status_id: {type: string, format: id, x-set: ResultStatus, x-go-name: ID}
        name: {type: string}
    ResultSubnationalArea:
      description: A part of a country where a result applies.
      type: object
      allOf: [{$ref: "#/components/schemas/SubnationalArea"}]
      properties:
        result_country_subnational_id: {type: string, format: id, x-go-name: LinkID}
        result_country_id: {type: string, format: id, x-go-name: CountryLinkID}
        geo_scope_role_id: {type: integer, format: id, x-go-name: ScopeRoleID}
    ResultSummary:
      description: "A result in a few words, with the names of its places."
      type: object
      properties:
        id: {type: string, x-go-name: ID, description: "A number for a result of PRMS, but text for one from before it."}
        result_code: {type: string, x-go-name: Code}
        version_id: {type: string, format: id, nullable: true, x-go-name: PhaseID}
        title: {type: string, nullable: true}
        description: {type: string, nullable: true}
        crp: {type: string, nullable: true, x-go-name: Owner, description: "The owner's code and short name, as in \"SP01-Breeding for Tomorrow\"."}
        type: {type: string, nullable: true, x-go-name: TypeName}
        year: {type: string, format: count, nullable: true, x-go-name: Year, x-go-optional: false}
        countries: {type: string, nullable: true, description: "Names, joined with semicolons."}
        regions: {type: string, nullable: true, description: "Names, joined with semicolons."}
        is_legacy: {type: string, format: flag, x-go-name: Legacy, description: Whether it is from before PRMS.}
    ResultType:
      description: The kind of thing that a result reports.
      type: integer
      enum: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
      x-enum-varnames: [TypePolicyChange, TypeInnovationUse, TypeCapacityChange, TypeOtherOutcome, TypeCapacitySharing, TypeKnowledgeProduct, TypeInnovationDevelopment, TypeOtherOutput, TypeImpactContribution, TypeInnovationPackage, TypeComplementaryInnovation]
      x-enum-labels: [Policy change, Innovation use, Capacity change, Other outcome, Capacity sharing for development, Knowledge product, Innovation development, Other output, Impact contribution, Innovation Package, Complementary innovation]
    ResultTypeInfo:
      description: Describes a result type.
      type: object
      properties:
        id: {type: integer, format: id, x-set: ResultType, x-go-name: ID}
        name: {type: string}
        description: {type: string, nullable: true}
        isActive: {type: boolean, x-go-name: Active, x-absent: true, x-go-optional: true, description: Only Catalog.ResultType fills it.}
    RetitleRequest:
      description: A result's new title.
      x-go-private: true
      type: object
      properties:
        title: {type: string, x-go-always: true, x-go-from: argument}
    RetitledResult:
      description: A result with its new title.
      x-go-private: true
      type: object
      properties:
        id: {type: integer, format: id}
        title: {type: string}
    Review:
      description: A bilateral result as its reviewer sees it.
      type: object
      properties:
        commonFields: {allOf: [{$ref: "#/components/schemas/ReviewedResult"}], nullable: true, x-go-name: Result, description: Nil if the result was deleted.}
        tocMetadata: {allOf: [{$ref: "#/components/schemas/ProgramMapping"}], nullable: true, x-go-name: ToC, description: The owner's mapping.}
        contributors_result_toc_result: {type: array, items: {$ref: "#/components/schemas/ProgramMapping"}, x-go-name: ContributorToCs}
        geographicScope: {allOf: [{$ref: "#/components/schemas/Geography"}], nullable: true, x-go-name: Geography}
        contributingCenters: {type: array, items: {$ref: "#/components/schemas/ResultCenter"}, x-go-name: Centers}
        contributingInstitutions: {type: array, items: {$ref: "#/components/schemas/Partner"}, x-go-name: Partners}
        contributingProjects: {type: array, items: {$ref: "#/components/schemas/ResultProject"}, x-go-name: Projects}
        contributingInitiatives: {allOf: [{$ref: "#/components/schemas/ReviewedPrograms"}], x-go-name: Programs}
        evidence: {type: array, items: {$ref: "#/components/schemas/ReviewedEvidence"}}
        resultTypeResponse: {type: array, items: {$ref: "#/components/schemas/ReviewedDetails"}, x-go-name: Details, x-go-mock-type: json.RawMessage, description: The section of the result's type. Review has a method for each type.}
    ReviewCapacitySharingInput:
      description: |-
        Corrects a training. A count that is left out becomes 0, and PRMS forgets the organizations that sent
        trainees.
      type: object
      properties:
        female_using: {type: integer, x-go-name: Women, x-go-optional: false}
        male_using: {type: integer, x-go-name: Men, x-go-optional: false}
        non_binary_using: {type: integer, x-go-name: NonBinary, x-go-optional: false}
        has_unkown_using: {type: integer, x-go-name: GenderUnknown, x-go-optional: false}
        capdev_term_id: {type: integer, format: id, x-set: TrainingLength, x-go-name: Length}
        capdev_delivery_method_id: {type: integer, format: id, x-set: DeliveryMethod, x-go-name: DeliveryMethod}
    ReviewChanges:
      description: Says which kinds of field were sent.
      x-go-private: true
      type: object
      properties:
        min_data_standard: {type: string, x-go-name: Description, x-absent: true}
        other_fields: {type: string, x-go-name: Others, x-absent: true}
    ReviewEdit:
      description: A reviewer's corrections.
      x-go-private: true
      type: object
      properties:
        updateExplanation: {type: string, x-go-name: Explanation, description: Needed for any change.}
        commonFields: {allOf: [{$ref: "#/components/schemas/ReviewEditCommon"}], x-go-name: Common}
        geographicScope: {allOf: [{$ref: "#/components/schemas/SaveGeographyRequest"}], x-go-name: Geography}
        contributingCenters: {type: array, items: {$ref: "#/components/schemas/CenterInput"}, x-go-name: Centers}
        contributingProjects: {type: array, items: {$ref: "#/components/schemas/ProjectInput"}, x-go-name: Projects, x-go-inline: true}
        contributingInstitutions: {type: array, items: {$ref: "#/components/schemas/PartnerInput"}, x-go-name: Partners}
        contributingInitiatives: {allOf: [{$ref: "#/components/schemas/ReviewEditPrograms"}], x-go-name: Programs}
        evidence: {type: array, items: {$ref: "#/components/schemas/ReviewEvidenceInput"}}
        resultTypeResponse: {allOf: [{$ref: "#/components/schemas/ReviewEditDetails"}], x-go-name: Details, x-go-mock-type: json.RawMessage, description: Read as the type that commonFields names.}
    ReviewEditCommon:
      description: The corrections that apply to every type.
      x-go-private: true
      type: object
      properties:
        id: {format: either-id, oneOf: [{type: integer}, {type: string}], description: "If sent, the path's id, as a number."}
        result_type_id: {type: integer, format: id, x-set: ResultType, x-go-name: Type}
        result_description: {type: string, nullable: true, x-go-name: Description}
    ReviewEditDetails:
      description: The corrections to a type's section.
      x-go-private: true
      type: object
      allOf: [{$ref: "#/components/schemas/ReviewPolicyChangeInput"}, {$ref: "#/components/schemas/ReviewInnovationUseInput"}, {$ref: "#/components/schemas/ReviewCapacitySharingInput"}, {$ref: "#/components/schemas/ReviewInnovationDevelopmentInput"}]
    ReviewEditProgram:
      description: Names a program.
      x-go-private: true
      type: object
      properties:
        id: {type: integer, format: id, x-go-always: true}
    ReviewEditPrograms:
      description: Replaces the programs that will be invited to contribute.
      x-go-private: true
      type: object
      properties:
        pending_contributing_initiatives: {type: array, items: {$ref: "#/components/schemas/ReviewEditProgram"}, x-go-name: Pending, x-go-inline: true, x-go-always: true}
    ReviewEvidenceInput:
      description: "Keeps a piece of evidence, or adds a link."
      type: object
      properties:
        id: {format: either-id, oneOf: [{type: integer}, {type: string}], x-go-quoted: true, description: Set to keep saved evidence as it is. Its URL cannot be changed.}
        link: {type: string, x-go-name: URL}
        is_sharepoint: {format: either-flag, oneOf: [{type: boolean}, {type: integer}, {type: string}], x-go-name: Uploaded, x-go-hidden: true}
    ReviewGroup:
      description: A project's share of a program's bilateral results.
      type: object
      properties:
        project_id: {type: string, format: id, nullable: true, x-go-name: ProjectID, description: Zero for the results that have no project.}
        project_name: {type: string}
        results: {type: array, items: {$ref: "#/components/schemas/ListedReview"}}
    ReviewImplementerInput:
      description: Names an institution that implements a policy.
      type: object
      properties:
        institution_id: {type: integer, format: id, x-go-name: InstitutionID, x-go-always: true}
    ReviewInnovationDevelopmentInput:
      description: Corrects an innovation development. Fields that are left out stay.
      type: object
      properties:
        innovation_nature_id: {type: integer, format: id, x-set: InnovationNature, x-go-name: Nature}
        innovation_developers: {type: string, nullable: true, x-go-name: Developers}
        innovation_readiness_level_id: {type: integer, format: id, x-set: Readiness, x-go-name: Readiness}
        level: {format: either-text, oneOf: [{type: string}, {type: number}], x-go-name: ReadinessText, x-go-hidden: true}
        project_id: {type: integer, format: id, nullable: true, x-go-name: ProjectID, description: The project whose budget to set. Null deletes every project's budget.}
        kind_cash: {type: number, nullable: true, x-go-name: Amount, description: "In US dollars. Needed with ProjectID, unless Undecided."}
        is_determined: {type: boolean, nullable: true, x-go-name: Undecided}
    ReviewInnovationUseInput:
      description: "Corrects an innovation use. Actors, organizations and measures are merged with the saved ones."
      type: object
      properties:
        actors: {type: array, items: {$ref: "#/components/schemas/ActorInput"}}
        organizations: {type: array, items: {$ref: "#/components/schemas/UserOrganizationInput"}}
        measures: {type: array, items: {$ref: "#/components/schemas/MeasureInput"}}
        innov_use_to_be_determined: {type: boolean, x-go-name: UsersUndecided, description: True removes the present users.}
        investment_partners: {type: array, items: {$ref: "#/components/schemas/InvestmentInput"}, x-go-name: PartnerInvestments}
        investment_projects: {type: array, items: {$ref: "#/components/schemas/InvestmentInput"}, x-go-name: ProjectInvestments, description: "With none, PRMS deletes every project's budget."}
    ReviewPolicyChangeInput:
      description: Corrects a policy change. Fields that are left out stay.
      type: object
      properties:
        policy_type_id: {type: integer, format: id, x-set: PolicyType, x-go-name: PolicyType}
        policy_stage_id: {type: integer, format: id, x-set: PolicyStage, x-go-name: Stage}
        implementing_organization: {type: array, items: {$ref: "#/components/schemas/ReviewImplementerInput"}, x-go-name: OrganizationIDs, x-go-inline: true, description: The institutions that implement the policy. Replaces the list.}
    ReviewReceipt:
      description: Says which result was reviewed.
      x-go-private: true
      type: object
      properties:
        resultId: {type: integer, format: id, x-go-name: ResultID}
        changedFields: {allOf: [{$ref: "#/components/schemas/ReviewChanges"}], x-go-name: Changed, x-absent: true}
        tocMetadata: {allOf: [{$ref: "#/components/schemas/ReviewToCReceipt"}], x-go-name: ToC, x-absent: true}
    ReviewToCReceipt:
      description: Says whose mapping was replaced.
      x-go-private: true
      type: object
      properties:
        result_id: {type: integer, format: id, x-go-name: ResultID}
    ReviewedCapacitySharing:
      description: The section of a training under review.
      type: object
      properties:
        result_capacity_development_id: {type: integer, format: id, x-go-name: CapacitySharingID}
        female_using: {type: string, format: count, nullable: true, x-go-name: Women}
        male_using: {type: string, format: count, nullable: true, x-go-name: Men}
        non_binary_using: {type: string, format: count, nullable: true, x-go-name: NonBinary}
        has_unkown_using: {type: string, format: count, nullable: true, x-go-name: GenderUnknown}
        capdev_term_id: {type: integer, format: id, x-set: TrainingLength, x-go-name: Length}
        term_name: {type: string, x-go-name: LengthName}
        term_term: {type: string, x-go-name: LengthTerm}
        capdev_delivery_method_id: {type: integer, format: id, x-set: DeliveryMethod, x-go-name: DeliveryMethod}
        delivery_method_name: {type: string}
    ReviewedDetails:
      description: A row of a type's section. Only the part for the result's type is filled.
      type: object
      allOf: [{$ref: "#/components/schemas/ReviewedPolicyChange"}, {$ref: "#/components/schemas/ReviewedInnovationUse"}, {$ref: "#/components/schemas/ReviewedCapacitySharing"}, {$ref: "#/components/schemas/ReviewedKnowledgeProduct"}, {$ref: "#/components/schemas/ReviewedInnovationDevelopment"}]
    ReviewedEvidence:
      description: A piece of evidence of a result under review.
      type: object
      properties:
        id: {type: string, format: id}
        link: {type: string, x-go-name: URL}
        is_sharepoint: {type: integer, format: flag, x-go-name: Uploaded}
    ReviewedImplementer:
      description: An institution that implements a policy.
      type: object
      properties:
        institution_id: {type: integer, format: id, x-go-name: InstitutionID}
        acronym: {type: string}
        institution_name: {type: string, x-go-name: Name}
    ReviewedInnovationDevelopment:
      description: "The section of an innovation development under review, beside the budget of one of its projects."
      type: object
      properties:
        result_innovation_dev_id: {type: integer, format: id, x-go-name: InnovationDevelopmentID}
        innovation_nature_id: {type: integer, format: id, x-set: InnovationNature, nullable: true, x-go-name: Nature}
        innovation_type_id: {type: integer, format: id, nullable: true, x-go-name: NatureID}
        innovation_type_name: {type: string, nullable: true, x-go-name: NatureName}
        innovation_developers: {type: string, nullable: true, x-go-name: Developers}
        innovation_readiness_level_id: {type: integer, format: id, x-set: Readiness, nullable: true, x-go-name: Readiness}
        readinness_level_id: {type: integer, format: id, nullable: true, x-go-name: ReadinessID}
        level: {type: string, format: count, nullable: true, x-go-name: ReadinessLevel, description: "0 to 9."}
        name: {type: string, nullable: true, x-go-name: ReadinessName}
        project_id: {type: string, format: id, nullable: true, x-go-name: ProjectID}
        project_name: {type: string, nullable: true}
        non_pooled_projetct_budget_id: {type: string, format: id, nullable: true, x-go-name: BudgetID}
        kind_cash: {type: string, format: amount, x-scale: 2, nullable: true, x-go-name: Amount, description: In US dollars.}
        is_determined: {type: integer, format: flag, nullable: true, x-go-name: Undecided}
    ReviewedInnovationUse:
      description: "The section of an innovation use under review, with its present users only."
      type: object
      properties:
        actors: {type: array, items: {$ref: "#/components/schemas/Actor"}}
        organizations: {type: array, items: {$ref: "#/components/schemas/UserOrganization"}}
        measures: {type: array, items: {$ref: "#/components/schemas/Measure"}}
        investment_partners: {type: array, items: {$ref: "#/components/schemas/Investment"}, x-go-name: PartnerInvestments}
        investment_projects: {type: array, items: {$ref: "#/components/schemas/ReviewedInvestment"}, x-go-name: ProjectInvestments}
    ReviewedInvestment:
      description: What a project puts into the use of an innovation.
      type: object
      properties:
        non_pooled_projetct_budget_id: {type: string, format: id, x-go-name: BudgetID}
        project_id: {type: string, format: id, nullable: true, x-go-name: ProjectID}
        name: {type: string, nullable: true, x-go-name: ProjectName}
        kind_cash: {type: number, nullable: true, x-go-name: Amount, description: In US dollars.}
        is_determined: {type: boolean, nullable: true, x-go-name: Undecided}
    ReviewedKeyword:
      description: A keyword of a knowledge product.
      type: object
      properties:
        keyword: {type: string, x-go-name: Text}
        is_agrovoc: {type: integer, format: flag, x-go-name: Agrovoc}
    ReviewedKnowledgeProduct:
      description: The section of a knowledge product under review.
      type: object
      properties:
        result_knowledge_product_id: {type: string, format: id, x-go-name: KnowledgeProductID}
        knowledge_product_type: {type: string, nullable: true, x-go-name: ProductType}
        licence: {type: string, nullable: true, x-go-name: License}
        metadata: {type: array, items: {$ref: "#/components/schemas/ReviewedMetadata"}}
        keywords: {type: array, items: {$ref: "#/components/schemas/ReviewedKeyword"}}
    ReviewedMetadata:
      description: What one source says of a knowledge product.
      type: object
      properties:
        source: {type: string, nullable: true}
        year: {type: string, format: count, nullable: true, x-go-optional: false}
        is_peer_reviewed: {type: integer, format: flag, nullable: true, x-go-name: PeerReviewed}
        is_isi: {type: integer, format: flag, nullable: true, x-go-name: ISI}
        accesibility: {type: string, nullable: true, x-go-name: Accessible, description: "\"yes\" or \"no\"."}
    ReviewedPolicyChange:
      description: The section of a policy change under review.
      type: object
      properties:
        result_policy_change_id: {type: integer, format: id, x-go-name: PolicyChangeID}
        policy_type_id: {type: integer, format: id, x-set: PolicyType, x-go-name: PolicyType}
        policy_type_name: {type: string}
        policy_stage_id: {type: integer, format: id, x-set: PolicyStage, x-go-name: Stage}
        policy_stage_name: {type: string, x-go-name: StageName}
        implementing_organization: {type: array, items: {$ref: "#/components/schemas/ReviewedImplementer"}, x-go-name: Organizations, description: PRMS leaves out those that have no acronym.}
    ReviewedPrograms:
      description: The programs of a result under review.
      type: object
      properties:
        contributing_and_primary_initiative: {type: array, items: {$ref: "#/components/schemas/ResultProgram"}, x-go-name: All, description: The owner and the accepted contributors.}
        accepted_contributing_initiatives: {type: array, items: {$ref: "#/components/schemas/ResultProgram"}, x-go-name: Accepted}
        pending_contributing_initiatives: {type: array, items: {$ref: "#/components/schemas/InvitedProgram"}, x-go-name: Pending, description: "Drafts until the result is approved, then open requests."}
    ReviewedResult:
      description: What every bilateral result under review has.
      type: object
      properties:
        id: {type: string, format: id}
        result_code: {type: string, format: id, x-go-name: Code}
        result_title: {type: string, x-go-name: Title}
        result_description: {type: string, nullable: true, x-go-name: Description}
        result_level_id: {type: integer, format: id, x-set: ResultLevel, x-go-name: Level}
        result_type_id: {type: integer, format: id, x-set: ResultType, x-go-name: Type}
        result_category: {type: string, x-go-name: TypeName}
        status_id: {type: string, format: id, x-set: ResultStatus, x-go-name: Status}
        external_submitter: {type: integer, format: id, nullable: true, x-go-name: SubmitterID}
        submitter_name: {type: string, nullable: true}
        project_id: {type: string, format: id, nullable: true, x-go-name: ProjectID, description: Of the first project.}
        project_name: {type: string, nullable: true}
        center_id: {type: integer, format: id, nullable: true, x-go-name: CenterInstitutionID, description: "Of the first center, which need not be the lead."}
        center_name: {type: string, nullable: true, x-go-name: CenterAcronym}
    Role:
      description: "One of PRMS's eight role levels. Within a scope, a lower level may do more."
      type: integer
      enum: [1, 2, 3, 4, 5, 6, 7, 8]
      x-enum-varnames: [RoleAdmin, RoleGuest, RoleLead, RoleCoLead, RoleCoordinator, RoleMember, RoleActionAreaDirector, RoleActionAreaCoordinator]
      x-enum-labels: [Admin, Guest, Lead, Co-Lead, Coordinator, Member, Action Area Global Director, Action Area Coordinator]
    RoleAssignment:
      description: "One of a user's roles, as Users.ListRoleAssignments reads it and Users.Update takes it back."
      type: object
      properties:
        rbu_id: {type: integer, format: id, x-go-name: ID, x-absent: true, x-go-optional: false, description: "Zero for a new role. PRMS refuses a Member role that is kept without its ID. Never give Users.Update the ID of another user's role: PRMS takes the role from them."}
        role_id: {type: integer, format: id, x-set: Role, x-go-name: Role, x-go-optional: false}
        entity_id: {type: integer, format: id, nullable: true, x-go-name: ProgramID, x-go-optional: false, description: Zero for a platform or action area role.}
        force_swap: {type: boolean, x-go-name: Displace, x-absent: true, x-go-optional: false, description: "Makes the program's present Lead or Co-Lead a Coordinator, where PRMS would answer ErrConflict."}
    RoleInfo:
      description: Describes a role.
      type: object
      properties:
        id: {type: integer, format: id, x-set: Role, x-go-name: ID}
        description: {type: string, x-go-name: Name}
        role_level_id: {type: integer, format: id, x-set: Scope, x-go-name: Scope}
        active: {type: integer, format: flag}
    RoleTarget:
      description: "Where a role is held: one program, one action area, or neither for the platform."
      type: object
      properties:
        initiative_id: {type: integer, format: id, x-go-name: ProgramID, x-go-optional: false}
        action_area_id: {type: integer, format: id, x-go-name: ActionAreaID, x-go-optional: false}
    SDG:
      description: A Sustainable Development Goal.
      type: object
      properties:
        usnd_code: {type: string, format: id, x-go-name: Number}
        short_name: {type: string}
    SDGTarget:
      description: A target of a Sustainable Development Goal.
      type: object
      properties:
        id: {type: string, format: id}
        sdg_target_code: {type: string, x-go-name: Code}
        sdg_target: {type: string, x-go-name: Statement}
        usnd_code: {type: string, format: id, x-go-name: GoalNumber}
    SDGTargetGroup:
      description: Holds one goal's targets.
      type: object
      properties:
        sdg: {allOf: [{$ref: "#/components/schemas/SDG"}], x-go-name: Goal, x-absent: true, description: Nil if PRMS lacks the goal.}
        sdgList: {type: array, items: {$ref: "#/components/schemas/SDGTarget"}, x-go-name: Targets}
    SDGTargetInput:
      description: Names a target of a Sustainable Development Goal.
      type: object
      properties:
        id: {type: integer, format: id, x-go-always: true}
        usnd_code: {type: integer, format: id, x-go-name: GoalID, x-go-always: true}
    SaveAIChangesRequest:
      description: Holds the texts to write.
      type: object
      properties:
        fields: {type: array, items: {$ref: "#/components/schemas/AIChangeInput"}, x-go-name: Changes, x-go-always: true, x-go-from: argument}
    SaveAmbitionRequest:
      description: "Is step 1 of a package's pathway. Its places, outcomes, partners and experts replace the saved ones."
      type: object
      properties:
        geo_scope_id: {type: integer, format: id, x-set: GeoScope, x-go-name: GeoScope}
        regions: {type: array, items: {$ref: "#/components/schemas/PackageRegionInput"}, description: For GeoRegional.}
        countries: {type: array, items: {$ref: "#/components/schemas/PackageCountryInput"}, description: "For GeoNational, GeoMultiNational and GeoSubnational."}
        eoiOutcomes: {type: array, items: {$ref: "#/components/schemas/PackageOutcomeInput"}, x-go-name: OutcomeIDs, x-go-inline: true, x-go-always: true, description: The Theory of Change nodes that the package aims at. The step is incomplete without one.}
        innovatonUse: {allOf: [{$ref: "#/components/schemas/InnovationUsersInput"}], x-go-name: Users, description: The step is incomplete without a row. Here an actor without an ID is always added.}
        institutions: {type: array, items: {$ref: "#/components/schemas/ScalingPartnerInput"}, x-go-name: Partners}
        result_ip: {allOf: [{$ref: "#/components/schemas/PathwayAnswersInput"}], x-go-name: Answers, x-go-always: true}
        link_workshop_list: {type: string, nullable: true, x-go-name: AttendanceURL, description: "The list of the workshop's participants. Left out, it stays."}
        result_ip_expert_workshop_organized: {type: array, items: {$ref: "#/components/schemas/WorkshopExpertInput"}, x-go-name: Experts}
        result_ip_result_core: {allOf: [{$ref: "#/components/schemas/InnovationAssessmentInput"}], x-go-name: Core, x-go-always: true, description: For the levels that the workshop found.}
    SaveAssessmentRequest:
      description: Is step 3 of a package's pathway. Innovations and users that are not listed stay as they are.
      type: object
      properties:
        result_ip_result_core: {allOf: [{$ref: "#/components/schemas/InnovationAssessmentInput"}], x-go-name: Core, x-go-always: true}
        result_ip_result_complementary: {type: array, items: {$ref: "#/components/schemas/InnovationAssessmentInput"}, x-go-name: Complementary}
        innovatonUse: {allOf: [{$ref: "#/components/schemas/CurrentUsersInput"}], x-go-name: Users, description: "The step is incomplete without a row, unless the core's use level is Use0."}
        result_innovation_package: {allOf: [{$ref: "#/components/schemas/WorkshopInput"}], x-go-name: Workshop, x-go-always: true}
    SaveCapacitySharingRequest:
      description: The content of a capacity sharing section.
      type: object
      properties:
        female_using: {type: integer, x-go-name: Women, x-go-optional: false}
        male_using: {type: integer, x-go-name: Men, x-go-optional: false}
        non_binary_using: {type: integer, x-go-name: NonBinary, x-go-optional: false}
        has_unkown_using: {type: integer, x-go-name: GenderUnknown, x-go-optional: false}
        capdev_term_id: {type: integer, format: id, x-set: TrainingLength, nullable: true, x-go-name: Length}
        capdev_delivery_method_id: {type: integer, format: id, x-set: DeliveryMethod, nullable: true, x-go-name: DeliveryMethod}
        is_attending_for_organization: {type: boolean, nullable: true, x-go-name: ForOrganization, description: Whether the trainees attended on behalf of an organization.}
        institutions: {type: array, items: {$ref: "#/components/schemas/SectionOrganizationInput"}, x-go-name: OrganizationIDs, x-go-inline: true, description: The institutions that sent trainees. Replaces the list; nil empties it.}
    SaveContributorsRequest:
      description: |-
        Has three parts. Each is saved only if one of its fields is set, and then replaces what was there.

        The ToC part runs from OwnerID to EmailTemplate, the partner part from Centers to LedByPartner, and the rest
        is an
        innovation's links.
      type: object
      properties:
        changePrimaryInit: {type: integer, format: id, x-go-name: OwnerID, description: "Left out, the owner stays. The id of an accepted contributor hands the result to it."}
        result_toc_result: {allOf: [{$ref: "#/components/schemas/ProgramMappingInput"}], x-go-name: ToC, description: The owner's mapping.}
        contributors_result_toc_result: {type: array, items: {$ref: "#/components/schemas/ProgramMappingInput"}, x-go-name: ContributorToCs, description: Contributors' mappings that are left out are removed.}
        accepted_contributing_initiatives: {type: array, items: {type: integer, format: id}, x-go-name: ContributorIDs, description: The accepted programs to keep. The others are removed.}
        pending_contributing_initiatives: {type: array, items: {type: integer, format: id}, x-go-name: InviteProgramIDs, description: Earlier invitations stay until they are cancelled.}
        cancel_pending_requests: {type: array, items: {type: integer, format: id}, x-go-name: CancelRequestIDs}
        email_template: {type: string, x-go-name: EmailTemplate, description: "Left out, the invited programs get the usual invitation."}
        contributing_initiatives: {allOf: [{$ref: "#/components/schemas/ContributingProgramsInput"}], x-go-name: Programs, x-go-hidden: true}
        contributing_center: {type: array, items: {$ref: "#/components/schemas/CenterInput"}, x-go-name: Centers}
        institutions: {type: array, items: {$ref: "#/components/schemas/PartnerInput"}, x-go-name: Partners}
        mqap_institutions: {type: array, items: {$ref: "#/components/schemas/AffiliationInput"}, x-go-name: Affiliations, description: Those left out stay as they are.}
        bilateral_projects: {type: array, items: {$ref: "#/components/schemas/ProjectInput"}, x-go-name: ProjectIDs, x-go-inline: true, description: Nil keeps the saved ones.}
        bilateral_project: {type: array, items: {$ref: "#/components/schemas/ProjectInput"}, x-go-name: Project, x-go-hidden: true}
        no_applicable_partner: {type: boolean, x-go-name: NoPartners, description: "True removes every partner. Left out, it stays."}
        is_lead_by_partner: {type: boolean, x-go-name: LedByPartner, description: Whether a partner leads rather than a center. The section is incomplete until it is set.}
        has_innovation_link: {type: boolean, x-go-name: HasInnovationLink}
        linked_results: {type: array, items: {type: integer, format: id}, x-go-name: LinkedResultIDs, x-go-mock-type: LinkedIDs, description: Unknown ids are dropped.}
    SaveEvidenceRequest:
      description: The whole of a result's evidence.
      type: object
      properties:
        evidences: {type: array, items: {$ref: "#/components/schemas/EvidenceInput"}, x-go-name: Items, x-go-always: true, x-go-from: argument}
        supplementary: {type: array, items: {$ref: "#/components/schemas/EvidenceInput"}, x-go-name: Supplementary, x-go-hidden: true}
    SaveGeneralInformationRequest:
      description: The first section of a result.
      type: object
      properties:
        result_id: {type: integer, format: id, x-go-name: ResultID, x-go-from: argument}
        result_name: {type: string, x-go-name: Title}
        result_description: {type: string, x-go-name: Description}
        result_type_id: {type: integer, format: id, x-set: ResultType, x-go-name: Type, description: "Left out, it and Level are looked up. Use Results.ChangeType to change them."}
        result_level_id: {type: integer, format: id, x-set: ResultLevel, x-go-name: Level}
        gender_tag_id: {type: integer, format: id, x-set: TagLevel, x-go-name: GenderTag}
        gender_impact_area_id: {type: array, items: {type: integer, format: id}, x-go-name: GenderComponentIDs, description: "Components count only for an area whose tag is TagPrincipal, which needs one."}
        climate_change_tag_id: {type: integer, format: id, x-set: TagLevel, x-go-name: ClimateTag}
        climate_impact_area_id: {type: array, items: {type: integer, format: id}, x-go-name: ClimateComponentIDs}
        nutrition_tag_level_id: {type: integer, format: id, x-set: TagLevel, x-go-name: NutritionTag}
        nutrition_impact_area_id: {type: array, items: {type: integer, format: id}, x-go-name: NutritionComponentIDs}
        environmental_biodiversity_tag_level_id: {type: integer, format: id, x-set: TagLevel, x-go-name: EnvironmentTag}
        environmental_biodiversity_impact_area_id: {type: array, items: {type: integer, format: id}, x-go-name: EnvironmentComponentIDs}
        poverty_tag_level_id: {type: integer, format: id, x-set: TagLevel, x-go-name: PovertyTag}
        poverty_impact_area_id: {type: array, items: {type: integer, format: id}, x-go-name: PovertyComponentIDs}
        is_krs: {type: boolean, x-go-name: KeyStory}
        krs_url: {type: string, x-go-name: KeyStoryURL, description: Kept only when KeyStory is sent as true.}
        lead_contact_person: {type: string, nullable: true, x-go-name: ContactName}
        lead_contact_person_data: {allOf: [{$ref: "#/components/schemas/ContactInput"}], x-go-name: Contact}
        institutions: {type: array, items: {$ref: "#/components/schemas/ActorInstitutionInput"}, x-go-name: ActorIDs, x-go-inline: true, x-go-always: true, description: The institutions that are actors of the result.}
        institutions_type: {type: array, items: {$ref: "#/components/schemas/ActorInstitutionTypeInput"}, x-go-name: ActorTypeIDs, x-go-inline: true, x-go-always: true, description: The types of institution that are its actors.}
        is_discontinued: {type: boolean, x-go-name: Discontinued, description: For innovations only.}
        discontinued_options: {type: array, items: {$ref: "#/components/schemas/DiscontinuationInput"}, x-go-name: Discontinuations}
        initiative_id: {type: integer, format: id, x-go-name: OwnerID, x-go-hidden: true}
    SaveGeographyRequest:
      description: Where a result applies.
      type: object
      properties:
        geo_scope_id: {type: integer, format: id, x-set: GeoScope, x-go-name: GeoScope}
        has_regions: {type: boolean, description: "Left out, it is true if there are RegionIDs."}
        regions: {type: array, items: {$ref: "#/components/schemas/RegionInput"}, x-go-name: RegionIDs, x-go-inline: true, description: UN M49 codes. Not for a scope of countries. Nil keeps the saved ones where they still apply.}
        has_countries: {type: boolean, description: "Left out, it is true if there are Countries."}
        countries: {type: array, items: {$ref: "#/components/schemas/CountryInput"}}
        has_extra_geo_scope: {type: boolean, x-go-name: HasExtraGeoScope, description: "An innovation is incomplete without it, unless its scope is global or undetermined."}
        extra_geo_scope_id: {type: integer, format: id, x-set: GeoScope, x-go-name: ExtraGeoScope}
        has_extra_regions: {type: boolean}
        extra_regions: {type: array, items: {$ref: "#/components/schemas/RegionInput"}, x-go-name: ExtraRegionIDs, x-go-inline: true}
        has_extra_countries: {type: boolean}
        extra_countries: {type: array, items: {$ref: "#/components/schemas/CountryInput"}}
    SaveInnovationDevelopmentRequest:
      description: The content of an innovation development section.
      type: object
      properties:
        short_title: {type: string, nullable: true}
        innovation_characterization_id: {type: integer, format: id, x-set: InnovationCharacter, nullable: true, x-go-name: Character}
        innovation_nature_id: {type: integer, format: id, x-set: InnovationNature, nullable: true, x-go-name: Nature}
        is_new_variety: {type: boolean, nullable: true, x-go-name: NewVariety}
        number_of_varieties: {type: integer, nullable: true, x-go-name: Varieties}
        innovation_developers: {type: string, nullable: true, x-go-name: Developers}
        innovation_collaborators: {type: string, nullable: true, x-go-name: Collaborators}
        innovation_acknowledgement: {type: string, nullable: true, x-go-name: Acknowledgement}
        innovation_readiness_level_id: {type: integer, format: id, x-set: Readiness, nullable: true, x-go-name: Readiness}
        readiness_level: {type: string, nullable: true, x-go-name: ReadinessText}
        evidences_justification: {type: string, nullable: true, x-go-name: ReadinessJustification}
        innovation_pdf: {type: boolean, nullable: true, x-go-name: PublishProfile, description: Whether the innovation's profile is to be published as a PDF.}
        has_scaling_studies: {type: boolean, nullable: true}
        scaling_studies_urls: {type: array, items: {type: string}, x-go-name: ScalingStudyURLs, description: Replaces the list if it is not empty and this request sets HasScalingStudies and Readiness6 or more.}
        ip_support_center_id: {type: string, nullable: true, x-go-name: IPSupportCenter, description: A center's code.}
        responsible_innovation_and_scaling: {allOf: [{$ref: "#/components/schemas/QuestionGroupInput"}], x-go-name: ResponsibleScaling}
        intellectual_property_rights: {allOf: [{$ref: "#/components/schemas/QuestionGroupInput"}], x-go-name: IntellectualProperty}
        innovation_team_diversity: {allOf: [{$ref: "#/components/schemas/QuestionInput"}], x-go-name: TeamDiversity}
        megatrends: {$ref: "#/components/schemas/QuestionInput"}
        innovation_user_to_be_determined: {type: boolean, nullable: true, x-go-name: UsersUndecided, description: True removes all users.}
        innovatonUse: {allOf: [{$ref: "#/components/schemas/InnovationUsersInput"}], x-go-name: Users, description: The expected users.}
        initiative_expected_investment: {type: array, items: {$ref: "#/components/schemas/ProgramBudgetInput"}, x-go-name: ProgramBudgets}
        bilateral_expected_investment: {type: array, items: {$ref: "#/components/schemas/ProjectBudgetInput"}, x-go-name: ProjectBudgets}
        institutions_expected_investment: {type: array, items: {$ref: "#/components/schemas/PartnerBudgetInput"}, x-go-name: PartnerBudgets}
        reference_materials: {type: array, items: {$ref: "#/components/schemas/ReferenceMaterialInput"}, x-go-name: MaterialURLs, x-go-inline: true, x-go-always: true, description: Replaces the list; nil empties it.}
    SaveInnovationUseRequest:
      description: The content of an innovation use section.
      type: object
      properties:
        innovation_use_level_id: {type: integer, x-go-name: Level, x-go-always: true, description: From 0 to 9.}
        readiness_level_explanation: {type: string, x-go-name: LevelExplanation, description: Kept from level 5.}
        has_innovation_link: {type: boolean, nullable: true}
        linked_results: {type: array, items: {type: integer, format: id}, x-go-name: LinkedResultIDs, description: Replaces the list. PRMS empties it unless this request sets HasInnovationLink.}
        has_scaling_studies: {type: boolean, description: Kept from level 5.}
        scaling_studies_urls: {type: array, items: {type: string}, x-go-name: ScalingStudyURLs, description: Replaces the list. Needs HasScalingStudies.}
        innov_use_to_be_determined: {type: boolean, nullable: true, x-go-name: UsersUndecided, description: True removes all of today's users.}
        actors: {type: array, items: {$ref: "#/components/schemas/ActorInput"}}
        organization: {type: array, items: {$ref: "#/components/schemas/UserOrganizationInput"}, x-go-name: Organizations}
        measures: {type: array, items: {$ref: "#/components/schemas/MeasureInput"}}
        innov_use_2030_to_be_determined: {type: boolean, nullable: true, x-go-name: By2030Undecided, description: True removes all the users expected by 2030.}
        innovation_use_2030: {allOf: [{$ref: "#/components/schemas/InnovationUsersInput"}], x-go-name: By2030}
        investment_programs: {type: array, items: {$ref: "#/components/schemas/InvestmentInput"}, x-go-name: ProgramInvestments}
        investment_bilateral: {type: array, items: {$ref: "#/components/schemas/InvestmentInput"}, x-go-name: ProjectInvestments}
        investment_partners: {type: array, items: {$ref: "#/components/schemas/InvestmentInput"}, x-go-name: PartnerInvestments}
        is_discontinued: {type: boolean, nullable: true, x-go-name: Discontinued, description: "True replaces the reasons, false removes them."}
        discontinued_options: {type: array, items: {$ref: "#/components/schemas/DiscontinuationInput"}, x-go-name: Discontinuations}
    SaveInvestmentRequest:
      description: Is step 4 of a package's pathway. Investors that are not listed stay as they are.
      type: object
      properties:
        initiative_expected_investment: {type: array, items: {$ref: "#/components/schemas/InvestingProgramInput"}, x-go-name: Programs}
        bilateral_expected_investment: {type: array, items: {$ref: "#/components/schemas/InvestingProjectInput"}, x-go-name: Projects}
        institutions_expected_investment: {type: array, items: {$ref: "#/components/schemas/InvestingPartnerInput"}, x-go-name: Partners}
        initiative_expected_time: {type: string, x-go-name: Duration, description: "A number of TimeUnit, such as \"3\"."}
        initiative_unit_time_id: {type: integer, format: id, x-set: TimeUnit, x-go-name: TimeUnit}
        ipsr_materials: {type: array, items: {$ref: "#/components/schemas/PackageMaterialInput"}, x-go-name: MaterialURLs, x-go-inline: true, x-go-always: true, description: Replaces the saved ones.}
        has_scaling_studies: {type: boolean, description: "Left out, it is whether there are ScalingStudyURLs."}
        scaling_studies_urls: {type: array, items: {type: string}, x-go-name: ScalingStudyURLs, x-go-always: true, description: Replaces the saved ones.}
    SaveLinksRequest:
      description: Is everything that a result links to.
      type: object
      properties:
        links: {type: array, items: {$ref: "#/components/schemas/ResultLinkInput"}, x-go-name: ResultCodes, x-go-inline: true, x-go-always: true, description: "Each link goes to the result's quality assessed version, or else its latest."}
        legacy_link: {type: array, items: {$ref: "#/components/schemas/LegacyLinkInput"}, x-go-name: LegacyURLs, x-go-inline: true, x-go-always: true, description: Reports from before PRMS.}
        linkedInnovation: {allOf: [{$ref: "#/components/schemas/InnovationLinks"}], x-go-name: Innovations, description: For a policy change only. Nil keeps the saved flags.}
    SaveMELIARequest:
      description: "Says whether a knowledge product is a MELIA study, and which."
      type: object
      properties:
        isMeliaProduct: {type: boolean, x-go-name: MELIA, x-go-always: true, description: "False clears the other answers, except ToCStudyID."}
        ostSubmitted: {type: boolean, nullable: true, x-go-name: Planned, description: Whether the study was planned. True clears TypeID; anything else clears ProposalStudyID.}
        ostMeliaId: {type: integer, format: id, nullable: true, x-go-name: ProposalStudyID, description: A study of a 2022-2024 initiative's proposal.}
        tocMeliaStudyId: {type: string, x-go-name: ToCStudyID, description: From ListMELIAStudies. It can be changed but never cleared.}
        clarisaMeliaTypeId: {type: integer, format: id, nullable: true, x-go-name: TypeID}
    SaveMappingRequest:
      description: The whole of a result's place in the Theories of Change. What it leaves out is removed.
      type: object
      properties:
        changePrimaryInit: {type: integer, format: id, x-go-name: OwnerID, description: "Left out, the owner stays. The id of an accepted contributor hands the result to it, and nothing else is saved."}
        contributing_initiatives: {allOf: [{$ref: "#/components/schemas/ContributingProgramsInput"}], x-go-name: Programs, description: Nil removes every accepted contributor.}
        email_template: {type: string, x-go-name: EmailTemplate, description: "Left out, the invited programs get the usual invitation."}
        result_toc_result: {allOf: [{$ref: "#/components/schemas/ProgramMappingInput"}], x-go-name: ToC, description: The owner's mapping. Nil keeps the saved ones.}
        contributors_result_toc_result: {type: array, items: {$ref: "#/components/schemas/ProgramMappingInput"}, x-go-name: ContributorToCs}
        impactsTarge: {type: array, items: {$ref: "#/components/schemas/GlobalTargetInput"}, x-go-name: GlobalTargetIDs, x-go-inline: true, description: "For a result of LevelImpact, which has no nodes."}
        sdgTargets: {type: array, items: {$ref: "#/components/schemas/SDGTargetInput"}, x-go-name: SDGTargets, description: Likewise.}
        bodyActionArea: {type: array, items: {$ref: "#/components/schemas/ImpactLinksInput"}, x-go-name: ActionAreaLinks, description: For a result of LevelActionAreaOutcome.}
    SavePackageInformationRequest:
      description: The first section of a package.
      type: object
      properties:
        title: {type: string, description: "Every Pathway.SaveAmbition overwrites it, so save a title of your own afterwards."}
        description: {type: string, nullable: true}
        gender_tag_level_id: {type: integer, format: id, x-set: TagLevel, x-go-name: GenderTag}
        gender_impact_area_id: {type: array, items: {type: integer, format: id}, x-go-name: GenderComponentIDs, description: "Components count only for an area whose tag is TagPrincipal, which needs one."}
        climate_change_tag_level_id: {type: integer, format: id, x-set: TagLevel, x-go-name: ClimateTag}
        climate_impact_area_id: {type: array, items: {type: integer, format: id}, x-go-name: ClimateComponentIDs}
        nutrition_tag_level_id: {type: integer, format: id, x-set: TagLevel, x-go-name: NutritionTag}
        nutrition_impact_area_id: {type: array, items: {type: integer, format: id}, x-go-name: NutritionComponentIDs}
        environmental_biodiversity_tag_level_id: {type: integer, format: id, x-set: TagLevel, x-go-name: EnvironmentTag}
        environmental_biodiversity_impact_area_id: {type: array, items: {type: integer, format: id}, x-go-name: EnvironmentComponentIDs}
        poverty_tag_level_id: {type: integer, format: id, x-set: TagLevel, x-go-name: PovertyTag}
        poverty_impact_area_id: {type: array, items: {type: integer, format: id}, x-go-name: PovertyComponentIDs}
        lead_contact_person: {type: string, nullable: true, x-go-name: ContactName}
        lead_contact_person_data: {allOf: [{$ref: "#/components/schemas/ContactInput"}], x-go-name: Contact}
        is_discontinued: {type: boolean, x-go-name: Discontinued}
        discontinued_options: {type: array, items: {$ref: "#/components/schemas/PackageDiscontinuationInput"}, x-go-name: Discontinuations, description: "Replaces the reasons, if Discontinued is true."}
    SavePolicyChangeRequest:
      description: The content of a policy change section.
      type: object
      properties:
        policy_type_id: {type: integer, format: id, x-set: PolicyType, nullable: true, x-go-name: Type}
        policy_stage_id: {type: integer, format: id, x-set: PolicyStage, nullable: true, x-go-name: Stage}
        amount: {type: number, x-go-name: Amount, x-go-optional: false, description: In US dollars. Zero clears it. PRMS keeps six significant digits.}
        status_amount: {type: string, format: id, x-set: AmountStatus, nullable: true, x-go-name: AmountStatus}
        result_related_engagement: {type: boolean, nullable: true, x-go-name: RelatedToEngagement}
        institutions: {type: array, items: {$ref: "#/components/schemas/SectionOrganizationInput"}, x-go-name: OrganizationIDs, x-go-inline: true, description: The institutions that implement the policy. Replaces the list; nil empties it.}
        optionsWithAnswers: {type: array, items: {$ref: "#/components/schemas/PolicyAnswerInput"}, x-go-name: Answers, x-go-always: true, description: Options that are not listed keep their answers.}
    SavedInvestment:
      description: Says how each part of step 4 fared.
      x-go-private: true
      type: object
      properties:
        materials: {allOf: [{$ref: "#/components/schemas/SavedPart"}], x-absent: true}
        initiativeInvestment: {allOf: [{$ref: "#/components/schemas/SavedPart"}], x-go-name: Programs, x-absent: true}
        billateralInvestment: {allOf: [{$ref: "#/components/schemas/SavedPart"}], x-go-name: Projects, x-absent: true}
        partnerInvestment: {allOf: [{$ref: "#/components/schemas/SavedPart"}], x-go-name: Partners, x-absent: true}
    SavedPart:
      description: Says how one part of a save fared. A status of 400 or more is a failure.
      x-go-private: true
      type: object
      properties:
        status: {type: integer, x-absent: true}
        message: {type: string, x-absent: true}
        valid: {type: boolean, x-absent: true}
    ScalingPartner:
      description: An institution that is expected to help scale a package.
      type: object
      properties:
        institutions_id: {type: integer, format: id, x-go-name: InstitutionID}
        institutions_name: {type: string, x-go-name: Name}
        institutions_acronym: {type: string, nullable: true, x-go-name: Acronym}
        institutions_type_name: {type: string, x-go-name: TypeName}
        deliveries: {type: array, items: {type: integer, format: id, x-set: PartnerRole}, x-go-name: Roles}
        id: {type: string, format: id, x-go-name: LinkID}
        result_id: {type: string, format: id, x-go-name: ResultID}
        institution_roles_id: {type: string, format: id, x-go-name: RoleID}
        is_active: {type: integer, format: flag, x-go-name: Active}
    ScalingPartnerInput:
      description: Names an institution that is expected to help scale a package.
      type: object
      properties:
        institutions_id: {type: integer, format: id, x-go-name: InstitutionID, x-go-always: true}
        deliveries: {type: array, items: {type: integer, format: id, x-set: PartnerRole}, x-go-name: Roles, description: The step is incomplete until every partner has one.}
    Scope:
      description: "Where a role is held: in the whole application, in a program (an initiative) or in an action area."
      type: integer
      enum: [1, 2, 3]
      x-enum-varnames: [ScopeApplication, ScopeInitiative, ScopeActionArea]
      x-enum-labels: [Application, Initiative, Action Area]
    ScopeRoles:
      description: A scope with the roles that are held in it.
      type: object
      properties:
        id: {type: integer, format: id, x-set: Scope, x-go-name: ID}
        name: {type: string}
        roles: {type: array, items: {$ref: "#/components/schemas/RoleInfo"}}
    Section:
      description: A part of a result that is checked for completeness.
      type: string
      enum: [general-information, geographic-location, evidences, contributor-partners, policy-change1-info, innovation-use-info, cap-dev-info, knowledge-product-info, innovation-dev-info, links-to-results, theory-of-change, partners]
      x-enum-varnames: [SectionGeneralInformation, SectionGeography, SectionEvidence, SectionContributors, SectionPolicyChange, SectionInnovationUse, SectionCapacitySharing, SectionKnowledgeProduct, SectionInnovationDevelopment, SectionLinks, SectionToC, SectionPartners]
      x-enum-labels: [General information, Geography, Evidence, Contributors and partners, Policy change, Innovation use, Capacity sharing, Knowledge product, Innovation development, Links to results, Theory of Change, Partners]
    SectionCheck:
      description: The completeness of one section.
      type: object
      properties:
        section_name: {type: string, x-set: Section, x-go-name: Section}
        validation: {type: boolean, x-go-name: Complete}
    SectionOrganization:
      description: An institution that implements a policy or sent trainees.
      type: object
      properties:
        id: {type: string, format: id, x-go-name: ID, description: "Of this row, not of the institution."}
        result_id: {type: string, format: id, x-go-name: ResultID}
        institutions_id: {type: integer, format: id, x-go-name: InstitutionID}
        institutions_name: {type: string, x-go-name: Name}
        institutions_acronym: {type: string, nullable: true, x-go-name: Acronym}
        institutions_type_name: {type: string, x-go-name: TypeName}
        institution_roles_id: {type: string, format: id, x-go-name: RoleID}
        is_active: {type: integer, format: flag, x-go-name: Active}
    SectionOrganizationInput:
      description: Names an institution that implements a policy or sent trainees.
      type: object
      required: [institutions_id]
      properties:
        institutions_id: {type: integer, format: id, x-go-name: InstitutionID}
    SentRequests:
      description: The contribution requests that the caller sent.
      type: object
      properties:
        sentContributionsPending: {type: array, items: {$ref: "#/components/schemas/ContributionRequest"}, x-go-name: Pending}
        sentContributionsDone: {type: array, items: {$ref: "#/components/schemas/ContributionRequest"}, x-go-name: Answered}
    ServedFunction:
      description: A function that a complementary innovation serves.
      type: object
      properties:
        complementary_innovation_function_id: {type: string, format: id, x-go-name: FunctionID}
        results_complementary_innovations_function_id: {type: string, format: id, x-go-name: LinkID}
        result_complementary_innovation_id: {type: string, format: id, x-go-name: DetailsID}
        is_active: {type: boolean, x-go-name: Active}
    SetComplementaryInnovationsRequest:
      description: Is all the complementary innovations in a package.
      x-go-private: true
      type: object
      properties:
        complementaryInovatins: {type: array, items: {$ref: "#/components/schemas/PackagedInnovationInput"}, x-go-name: Innovations, x-go-inline: true, x-go-always: true}
    SetPlannedRequest:
      description: Says whether a result was planned.
      type: object
      properties:
        planned_result: {type: boolean, x-go-name: Planned, x-go-always: true, x-go-from: argument}
    SetReportingAccessRequest:
      description: The new position of a reporting switch.
      type: object
      properties:
        reporting_enabled: {type: boolean, x-go-name: Enabled, x-go-always: true, x-go-from: argument}
    SetSuccessorsRequest:
      description: Names an initiative's successors.
      type: object
      properties:
        initiativeId: {type: integer, format: id, x-go-name: InitiativeID, x-go-always: true, x-go-from: argument}
        entityIds: {type: array, items: {type: integer, format: id}, x-go-name: ProgramIDs, x-go-always: true, x-go-from: argument}
    SetUserActiveRequest:
      description: Holds the roles that an account gets when it is opened again.
      type: object
      properties:
        email: {type: string, x-go-always: true, x-go-from: argument}
        activate: {type: boolean, x-go-name: Active, x-go-always: true, x-go-from: argument}
        role_platform: {type: integer, format: id, x-set: Role, x-go-name: PlatformRole, x-go-optional: false}
        role_assignments: {type: array, items: {$ref: "#/components/schemas/RoleAssignment"}, x-go-name: Roles}
    Setting:
      description: "One of the platform's settings. Every value is text; switches are \"0\" or \"1\"."
      type: object
      properties:
        name: {type: string}
        value: {type: string, nullable: true}
        description: {type: string, nullable: true}
        categoryId: {type: string, format: id, x-set: SettingCategory, nullable: true, x-go-name: Category, x-absent: true, description: Only Settings.Get fills it.}
        categoryName: {type: string, nullable: true, x-absent: true}
    SettingCategory:
      description: A group of settings.
      type: integer
      enum: [1, 2, 3]
      x-enum-varnames: [CategoryFileStore, CategoryPlatform, CategoryGeneral]
      x-enum-labels: [File store, Platform, General]
    StaffMember:
      description: A person in CGIAR's staff directory.
      type: object
      properties:
        id: {type: integer, format: id}
        mail: {type: string, x-go-name: Email}
        cn: {type: string, nullable: true, x-go-name: CommonName}
        display_name: {type: string, nullable: true}
        given_name: {type: string, nullable: true, x-go-name: FirstName}
        sn: {type: string, nullable: true, x-go-name: LastName}
        sam_account_name: {type: string, nullable: true, x-go-name: AccountName}
        user_principal_name: {type: string, nullable: true, x-go-name: PrincipalName}
        title: {type: string, nullable: true}
        department: {type: string, nullable: true}
        company: {type: string, nullable: true}
        manager: {type: string, nullable: true, description: The manager's distinguished name.}
        employee_id: {type: string, nullable: true, x-go-name: EmployeeID}
        employee_number: {type: string, nullable: true}
        employee_type: {type: string, nullable: true}
        description: {type: string, nullable: true}
        is_active: {type: boolean, x-go-name: Active}
        last_synced_at: {type: string, format: date-time, nullable: true, x-go-name: SyncedAt, description: When PRMS last copied the entry from the directory.}
    StartUploadRequest:
      description: Asks for an address to upload a file to.
      type: object
      properties:
        resultId: {type: integer, format: id, x-go-name: ResultID, x-go-from: argument}
        fileName: {type: string, x-go-name: FileName, x-go-always: true, description: PRMS keeps only its extension.}
        count: {type: integer, x-go-name: Number, x-go-always: true, description: "Tells apart files that are uploaded before the next save: 1 for the first."}
    StatusCount:
      description: How many results have one status.
      type: object
      properties:
        statusId: {type: integer, format: id, x-set: ResultStatus, x-go-name: Status}
        statusName: {type: string, x-go-name: StatusName}
        count: {type: integer, x-go-name: Count}
    StatusCounts:
      description: A number of results for each status.
      type: object
      properties:
        editing: {type: integer, x-go-name: Editing}
        submitted: {type: integer, x-go-name: Submitted}
        qualityAssessed: {type: integer, x-go-name: QualityAssessed}
        others: {type: integer, x-go-name: Others, description: "Always 0: PRMS leaves other statuses out."}
    StoredCheck:
      description: Whether a section was complete when last checked.
      type: object
      properties:
        name: {type: string, nullable: true, x-go-name: Name}
        value: {type: integer, format: flag, nullable: true, x-go-name: Complete}
    StoryImpactArea:
      description: An impact area that a story's ToC node leads to.
      type: object
      properties:
        id_impactArea: {type: integer, format: id, x-go-name: ID}
        nameImpact: {type: string, x-go-name: Name}
    Submission:
      description: One time that a result was submitted or taken back.
      type: object
      properties:
        id: {type: integer, format: id, x-go-name: ID}
        is_submit: {type: integer, format: flag, x-go-name: Submitted, description: False when it was taken back.}
        comment: {type: string, nullable: true, x-go-name: Comment}
        created_date: {type: string, format: date-time, x-go-name: CreatedAt}
        results_id: {type: string, format: id, x-go-name: ResultID}
        result_code: {type: string, format: id, x-go-name: ResultCode}
        title: {type: string, x-go-name: Title}
        user_id: {type: integer, format: id, x-go-name: UserID}
        user_first_name: {type: string, x-go-name: FirstName}
        user_last_name: {type: string, x-go-name: LastName}
        email: {type: string, x-go-name: Email}
        initiative_role: {type: string, nullable: true, x-go-name: ProgramRoleName}
        app_role: {type: string, x-go-name: ApplicationRoleName}
    SubmitResultRequest:
      description: The note that goes with submitting a result or taking it back.
      type: object
      properties:
        comment: {type: string, x-go-from: argument}
    SubnationalArea:
      description: A division of a country.
      type: object
      properties:
        id: {type: string, format: id}
        code: {type: string, description: "The ISO 3166-2 code, such as KE-30."}
        name: {type: string}
        country_id: {type: string, format: id, nullable: true, x-go-name: CountryID}
        country_iso_alpha_2: {type: string, nullable: true, x-go-name: CountryISO2}
        subnational_category_name: {type: string, nullable: true, x-go-name: Category, description: Such as county or department.}
        local_name: {type: string, nullable: true}
        other_names: {format: json, nullable: true, description: As CLARISA gives them.}
        language_iso_2: {type: string, nullable: true, x-go-name: Language}
        romanization_system_name: {type: string, nullable: true, x-go-name: RomanizationSystem}
        is_active: {type: integer, format: flag, x-go-name: Active}
    SubnationalAreaInput:
      description: Names a part of a country.
      type: object
      properties:
        code: {type: string, x-go-always: true, description: "Its ISO 3166-2 code, such as KE-30."}
    Succession:
      description: Names the programs that carry on an initiative's work.
      type: object
      properties:
        initiativeId: {type: integer, format: id, x-go-name: InitiativeID}
        entityIds: {type: array, items: {type: integer, format: id}, x-go-name: ProgramIDs}
    SuccessorLink:
      description: Ties an initiative to one of its successors.
      type: object
      properties:
        id: {type: integer, format: id}
        initiativeId: {type: integer, format: id, x-go-name: InitiativeID}
        entityId: {type: integer, format: id, x-go-name: ProgramID}
    SummaryTotals:
      description: The number of results of all types.
      type: object
      allOf: [{$ref: "#/components/schemas/StatusCounts"}]
      properties:
        total: {type: integer, x-go-name: Total}
    TagLevel:
      description: How much a result aims at an impact area.
      type: integer
      enum: [1, 2, 3]
      x-enum-varnames: [TagNotTargeted, TagSignificant, TagPrincipal]
      x-enum-labels: [Not targeted, Significant, Principal]
    TagLevelInfo:
      description: Describes a score of an impact area tag.
      type: object
      properties:
        id: {type: string, format: id, x-set: TagLevel, x-go-name: ID}
        title: {type: string, x-go-name: Name}
        description: {type: string, nullable: true}
    TargetDetail:
      description: A target with the results that report against it.
      type: object
      properties:
        number_target: {format: either-count, oneOf: [{type: integer}, {type: string}], x-go-name: Number}
        target_value: {format: either-text, oneOf: [{type: string}, {type: number}], x-go-name: Value}
        target_date: {format: either-text, oneOf: [{type: string}, {type: number}], x-go-name: Date}
        contributing: {type: string, format: amount, x-scale: 2, nullable: true, x-go-name: Contribution, x-absent: true, x-go-mock-type: "opt.Of[string]", description: What the result that was asked about reports.}
        target_progress_narrative: {type: string, nullable: true, x-go-name: Narrative, x-absent: true}
        indicator_question: {type: integer, format: flag, nullable: true, x-go-name: Contributes}
        results_contributing: {type: array, items: {$ref: "#/components/schemas/MappedResult"}, x-go-name: Results}
    TargetValue:
      description: A target as the program wrote it.
      type: object
      properties:
        target_value: {format: either-text, oneOf: [{type: string}, {type: number}], nullable: true, x-go-name: Value}
    Term:
      description: An entry of a look-up list.
      type: object
      properties:
        id: {type: integer, format: id}
        name: {type: string}
        description: {type: string, nullable: true, x-absent: true}
    TimeUnit:
      description: The unit of an investment's duration.
      type: integer
      enum: [1, 2]
      x-enum-varnames: [TimeMonths, TimeYears]
      x-enum-labels: [Months, Years]
    TimeUnitInfo:
      description: Describes a unit of an investment's duration.
      type: object
      properties:
        unit_time_id: {type: string, format: id, x-set: TimeUnit, x-go-name: ID}
        name: {type: string}
    TitleCheck:
      description: Whether a title is free.
      type: object
      properties:
        isUnique: {type: boolean, x-go-name: Free}
        existing: {allOf: [{$ref: "#/components/schemas/TitleHolder"}], nullable: true, x-go-name: Holder, description: The result that has the title.}
    TitleHolder:
      description: The result that has a title.
      type: object
      properties:
        id: {type: string, format: id}
        result_code: {type: string, format: id, x-go-name: Code}
        title: {type: string}
        version_id: {type: string, format: id, x-go-name: PhaseID}
    ToCLevel:
      description: The level of a node in a Theory of Change.
      type: integer
      enum: [1, 2, 3, 4]
      x-enum-varnames: [ToCOutput, ToCOutcome, ToC2030Outcome, ToCActionAreaOutcome]
      x-enum-labels: [Output, Outcome, "2030 outcome", Action area outcome]
    ToCLevelInfo:
      description: A ToC level with the name it has in one portfolio.
      type: object
      properties:
        toc_level_id: {type: integer, format: id, x-set: ToCLevel, x-go-name: ID}
        name: {type: string, x-go-name: Name}
        description: {type: string, x-go-name: Description}
    ToCPhase:
      description: An edition of the Theory of Change.
      type: object
      properties:
        phase_id: {type: string, x-go-name: ID}
        name: {type: string}
        year: {type: integer, nullable: true, x-go-optional: false}
        status: {type: string}
        active: {type: boolean}
    ToCPhaseReference:
      description: The id of a ToC phase.
      x-go-private: true
      type: object
      properties:
        version_id: {type: string, nullable: true, x-go-name: ID}
    ToCReference:
      description: The id of a program's Theory of Change.
      x-go-private: true
      type: object
      properties:
        result_id: {type: string, format: id, x-go-name: ResultID, x-absent: true}
        inititiative_id: {type: integer, format: id, x-go-name: ProgramID, x-absent: true}
        toc_id: {type: string, nullable: true, x-go-name: ToCID}
    TrainingLength:
      description: "How long a training lasted, or the degree that it led to."
      type: integer
      enum: [1, 2, 3, 4]
      x-enum-varnames: [TrainingPhD, TrainingMaster, TrainingShortTerm, TrainingLongTerm]
      x-enum-labels: [PhD, Master, Short-term, Long-term]
    TrainingLengthInfo:
      description: "Describes a length of training, or a degree."
      type: object
      properties:
        capdev_term_id: {type: integer, format: id, x-set: TrainingLength, x-go-name: ID}
        name: {type: string}
        term: {type: string, description: Short-term or Long-term.}
        description: {type: string, nullable: true}
    TypeCounts:
      description: The number of results of one type.
      type: object
      allOf: [{$ref: "#/components/schemas/StatusCounts"}]
      properties:
        resultTypeId: {type: integer, format: id, x-set: ResultType, x-go-name: Type}
        resultTypeName: {type: string, x-go-name: TypeName}
        totalResults: {type: integer, x-go-name: Total}
    UpdateComplementaryInnovationRequest:
      description: The changes to a complementary innovation.
      type: object
      properties:
        title: {type: string}
        short_title: {type: string}
        description: {type: string, nullable: true}
        complementaryFunctions: {type: array, items: {$ref: "#/components/schemas/ComplementaryFunctionInput"}, x-go-name: FunctionIDs, x-go-inline: true, description: "Replaces the saved ones, unless it is nil."}
        other_funcions: {type: string, nullable: true, x-go-name: OtherFunctions}
        projects_organizations_working_on_innovation: {type: boolean, x-go-name: OthersInvolved}
        specify_projects_organizations: {type: string, nullable: true, x-go-name: Others}
    UpdatePhaseRequest:
      description: Holds the changes to a phase. Fields left unset stay as they are.
      type: object
      properties:
        phase_name: {type: string, x-go-name: Name}
        status: {type: boolean, x-go-name: Open, description: Opening a phase closes the module's other phases.}
        previous_phase: {type: integer, format: id, nullable: true, x-go-name: PreviousID}
        portfolio_id: {type: integer, format: id, nullable: true, x-go-name: PortfolioID}
        end_date: {type: string, x-go-hidden: true}
    UpdateReviewToCRequest:
      description: A reviewer's new mapping of a result.
      type: object
      properties:
        tocMetadata: {allOf: [{$ref: "#/components/schemas/ProgramMappingInput"}], x-go-name: ToC, x-go-always: true}
        updateExplanation: {type: string, x-go-name: Explanation, x-go-always: true, description: Why it changes. PRMS insists on one.}
    UpdateSettingRequest:
      description: A setting's new value.
      type: object
      properties:
        name: {type: string, x-go-always: true, x-go-from: argument}
        value: {type: string, nullable: true, x-go-always: true, x-go-from: argument}
    UpdateUserRequest:
      description: Changes an account's names and replaces its roles.
      x-go-manual: true
      type: object
      properties:
        email: {type: string, x-go-always: true, x-go-from: argument}
        first_name: {type: string}
        last_name: {type: string}
        role_platform: {type: integer, format: id, x-set: Role, x-go-name: PlatformRole, x-go-optional: false}
        role_assignments: {type: array, items: {$ref: "#/components/schemas/RoleAssignment"}, x-go-name: Roles}
    UseLevel:
      description: "A step of the use scale. The values are PRMS's ids, so use the constants rather than 0 to 9."
      type: integer
      enum: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
      x-enum-varnames: [Use0, Use1, Use2, Use3, Use4, Use5, Use6, Use7, Use8, Use9]
      x-enum-labels: [Use level 0, Use level 1, Use level 2, Use level 3, Use level 4, Use level 5, Use level 6, Use level 7, Use level 8, Use level 9]
    UseLevelInfo:
      description: Describes a step on the scale of an innovation's use.
      type: object
      properties:
        id: {format: either-id, oneOf: [{type: integer}, {type: string}], x-set: UseLevel, description: What a package's pathway takes; it is not the level.}
        level: {format: either-count, oneOf: [{type: integer}, {type: string}], description: From 0 to 9. It is what the section of an innovation use takes.}
        name: {type: string}
        definition: {type: string, nullable: true}
    User:
      description: An account.
      type: object
      properties:
        id: {type: integer, format: id}
        first_name: {type: string}
        last_name: {type: string}
        email: {type: string}
        is_cgiar: {type: boolean, x-go-name: CGIAR, description: Whether the user is CGIAR staff.}
        last_login: {type: string, format: date-time, nullable: true, description: When PRMS last verified one of the user's tokens.}
        active: {type: boolean}
        created_date: {type: string, format: date-time, x-go-name: CreatedAt}
        last_updated_date: {type: string, format: date-time, nullable: true, x-go-name: UpdatedAt}
    UserMatch:
      description: "An account that a search found, with its roles as text."
      type: object
      allOf: [{$ref: "#/components/schemas/UserSummary"}]
      properties:
        appRole: {type: string, nullable: true, x-go-name: PlatformRoleName}
        entities: {type: array, items: {type: string}, x-go-name: ProgramRoles, description: "Such as \"SP01 - Lead\", in order of program code."}
        createdByFirstName: {type: string, nullable: true}
        createdByLastName: {type: string, nullable: true}
        createdByEmail: {type: string, nullable: true}
    UserOrganization:
      description: Counts the using organizations of one institution type.
      type: object
      properties:
        id: {type: string, format: id, x-go-name: ID}
        results_id: {type: string, format: id, x-go-name: ResultID}
        section_id: {type: string, format: id, nullable: true, x-go-name: GroupID, description: "1 for users now and 2 for users by 2030, in an innovation use."}
        institution_types_id: {type: integer, format: id, nullable: true, x-go-name: TypeID}
        parent_institution_type_id: {type: integer, format: id, nullable: true, x-go-name: TopTypeID, description: "The type's grandparent, else its parent."}
        obj_institution_types: {allOf: [{$ref: "#/components/schemas/InstitutionTypeChain"}], nullable: true, x-go-name: Type}
        other_institution: {type: string, nullable: true, x-go-name: OtherType}
        how_many: {type: string, format: count, nullable: true, x-go-name: Total}
        graduate_students: {type: string, format: count, nullable: true}
        addressing_demands: {type: string, nullable: true, x-go-name: Demands, description: The needs that the innovation meets.}
        institution_roles_id: {type: string, format: id, x-go-name: RoleID}
        is_active: {type: boolean, x-go-name: Active}
    UserOrganizationInput:
      description: |-
        Overwrites the row with this ID, else the one of this type, or adds one. Fields left unset are cleared, except
        Total.
      type: object
      properties:
        id: {type: integer, format: id, x-go-name: ID}
        is_active: {type: boolean, x-go-name: Active, description: "False, with ID, removes the row."}
        institution_types_id: {type: integer, format: id, x-go-name: TypeID}
        other_institution: {type: string, x-go-name: OtherType, description: For the institution type Other.}
        how_many: {type: integer, nullable: true, x-go-name: Total}
        graduate_students: {type: integer}
        addressing_demands: {type: string, x-go-name: Demands, description: The needs that the innovation meets.}
    UserProgram:
      description: A program in which a user holds a role.
      type: object
      properties:
        initiative_id: {type: integer, format: id, x-go-name: ID}
        official_code: {type: string, x-go-name: Code}
        initiative_name: {type: string, x-go-name: Name}
        short_name: {type: string}
        cgiar_entity_type_id: {type: string, format: id, nullable: true, x-go-name: EntityTypeID}
        portfolio_id: {type: integer, format: id, nullable: true, x-go-name: PortfolioID}
        obj_cgiar_entity_type: {format: json-column, oneOf: [{$ref: "#/components/schemas/EntityType"}, {type: string}], nullable: true, x-go-name: EntityType}
    UserRef:
      description: "A user, as a request or notification names one."
      type: object
      properties:
        id: {type: integer, format: id, x-go-name: ID}
        first_name: {type: string, x-go-name: FirstName}
        last_name: {type: string, x-go-name: LastName}
        email: {type: string, x-go-name: Email, x-absent: true}
    UserReportRow:
      description: "A user's role in one program, or a user without any."
      type: object
      properties:
        user_id: {type: integer, format: id, x-go-name: UserID}
        user_first_name: {type: string, x-go-name: FirstName}
        user_last_name: {type: string, x-go-name: LastName}
        user_email: {type: string, x-go-name: Email}
        app_role_name: {type: string, nullable: true, x-go-name: ApplicationRoleName}
        initiative_id: {type: integer, format: id, nullable: true, x-go-name: ProgramID}
        official_code: {type: string, nullable: true, x-go-name: ProgramCode}
        initiative_name: {type: string, nullable: true, x-go-name: ProgramName}
        initiative_role_name: {type: string, nullable: true, x-go-name: ProgramRoleName}
    UserRoles:
      description: "Holds a user's roles, by scope."
      type: object
      properties:
        user_id: {type: string, format: id, x-go-name: UserID}
        application: {allOf: [{$ref: "#/components/schemas/HeldRole"}], x-go-name: Platform}
        initiative: {type: array, items: {$ref: "#/components/schemas/HeldRole"}, x-go-name: Programs}
        action_area: {type: array, items: {$ref: "#/components/schemas/HeldRole"}, x-go-name: ActionAreas}
    UserStatus:
      description: Says whether an account can sign in.
      type: string
      enum: [Active, Inactive]
      x-enum-varnames: [UserActive, UserInactive]
      x-enum-labels: [Active, Inactive]
    UserSummary:
      description: "An account as PRMS's user table shows it. It has no id: use Users.GetByEmail for that."
      type: object
      properties:
        firstName: {type: string}
        lastName: {type: string}
        emailAddress: {type: string, x-go-name: Email}
        cgIAR: {type: string, x-set: Affiliation, x-go-name: Affiliation}
        userStatus: {type: string, x-set: UserStatus, x-go-name: Status}
        userCreationDate: {type: string, format: date-time, x-go-name: CreatedAt}
    WorkshopExpert:
      description: Took part in a package's expert workshop.
      type: object
      properties:
        result_ip_expert_workshop_organized_id: {type: string, format: id, x-go-name: ID}
        result_id: {type: string, format: id, x-go-name: ResultID}
        first_name: {type: string}
        last_name: {type: string}
        email: {type: string, nullable: true}
        workshop_role: {type: string, nullable: true, x-go-name: Role}
        is_active: {type: boolean, x-go-name: Active}
    WorkshopExpertInput:
      description: A participant of the expert workshop. PRMS tells them apart by name.
      type: object
      properties:
        first_name: {type: string, x-go-always: true}
        last_name: {type: string, x-go-always: true}
        email: {type: string, nullable: true}
        workshop_role: {type: string, nullable: true, x-go-name: Role}
    WorkshopInput:
      description: "Says whether an expert workshop was held, and what it assessed. Answers that are left out stay as they are."
      type: object
      properties:
        is_expert_workshop_organized: {type: boolean, nullable: true, x-go-name: Held}
        assessed_during_expert_workshop_id: {type: integer, format: id, x-set: WorkshopScope, x-go-name: Scope, description: The workshop's levels outside it are cleared.}
        result_innovation_package_id: {type: integer, format: id, x-go-name: PackageID, x-go-from: resultId}
        readiness_level_evidence_based: {type: integer, format: id, x-set: Readiness, x-go-name: Readiness, x-go-hidden: true}
        use_level_evidence_based: {type: integer, format: id, x-set: UseLevel, x-go-name: Use, x-go-hidden: true}
    WorkshopScope:
      description: What an expert workshop assessed.
      type: integer
      enum: [1, 2, 3]
      x-enum-varnames: [WorkshopCurrent, WorkshopCurrentAndPotential, WorkshopNeither]
      x-enum-labels: [Current levels, Current and potential levels, Neither]
    WorkshopScopeInfo:
      description: Describes what an expert workshop assessed.
      type: object
      properties:
        id: {type: string, format: id, x-set: WorkshopScope}
        name: {type: string}
    YearBudget:
      description: An initiative's budget for one year.
      type: object
      properties:
        year: {type: string, format: count}
        total: {type: string, format: amount, x-scale: 2}
        initiative_id: {type: integer, format: id, x-go-name: InitiativeID, x-absent: true}
