import requests
from rest_framework import serializers
from rest_framework.response import Response
from rest_framework.views import APIView


class ImportSerializer(serializers.Serializer):
    url = serializers.URLField()
    mirror = serializers.IntegerField()


class Import(APIView):
    def post(self, request):
        serializer = ImportSerializer(data=request.data)
        serializer.is_valid(raise_exception=True)
        requests.get(f"https://mirror{serializer.validated_data['mirror']}.example.com")
        requests.get(serializer.validated_data["url"])  # finding: ssrf
        requests.get(request.query_params["url"])  # finding: ssrf
        return Response(request.data)
