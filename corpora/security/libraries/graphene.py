import graphene


class Query(graphene.ObjectType):
    def resolve_file(folder, info, name):
        open(folder.path)
        open(name)  # finding: path-traversal
