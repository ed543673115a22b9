package: stock
output: client.gen.go
generate:
  client: true
  models: true
output-options:
  include-operation-ids: [Results.Get, Results.Create, Bilateral.List]
  name-normalizer: ToCamelCaseWithInitialisms
