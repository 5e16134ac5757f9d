import files_pb2_grpc


class Files(files_pb2_grpc.FilesServicer):
    def Read(self, request, context):
        open(request.name)  # finding: path-traversal

    def load(self, name, mode):
        open(name, mode)
