import strawberry


@strawberry.input
class Place:
    name: str


@strawberry.type
class Query:
    @strawberry.field
    def file(self, place: Place, size: int) -> str:
        open(f"/srv/{size}")
        open(place.name)  # finding: path-traversal
