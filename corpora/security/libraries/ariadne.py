from ariadne import QueryType

query = QueryType()


@query.field("file")
def file(_, info, name):
    open(name)  # finding: path-traversal
