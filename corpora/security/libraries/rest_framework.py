import os

from rest_framework import serializers, viewsets


class Job(serializers.Serializer):
    script = serializers.CharField()
    retries = serializers.IntegerField()

    def validate_script(self, value):
        eval(value)  # finding: code-injection

    def validate_retries(self, value):
        eval(f"{value} + 1")

    def create(self, validated_data):
        os.system(f"retry {validated_data['retries']}")
        os.system(validated_data["script"])  # finding: command-injection


class Jobs(viewsets.ViewSet):
    def create(self, req):
        os.system(req.data["script"])  # finding: command-injection

    def retrieve(self, request, pk, script, format=None):
        os.system(f"show {pk} {format}")
        os.system(script)  # finding: command-injection
