from django.contrib.auth.decorators import login_required
from django.utils.decorators import method_decorator
from django.views import View
from django.views.decorators.csrf import csrf_exempt
from fastapi import FastAPI
from fastapi.middleware.cors import CORSMiddleware

from .records import User


@csrf_exempt
@login_required
def leave(request):  # finding: missing-csrf
    request.user.delete()


@csrf_exempt
def search(request):
    return User.objects.filter(name=request.POST["name"])


@csrf_exempt
def paid(request):
    User.objects.filter(key=request.headers["X-Api-Key"]).update(paid=True)


@method_decorator(csrf_exempt, name="dispatch")
class Join(View):
    def post(self, request):  # finding: missing-csrf
        User.objects.create()


def allow(request, response):
    response.headers["Access-Control-Allow-Origin"] = request.headers["Origin"]  # finding: open-cors
    response.headers["Access-Control-Allow-Credentials"] = "true"


app = FastAPI()
app.add_middleware(CORSMiddleware, allow_origins=["*"], allow_credentials=True)  # finding: open-cors
app.add_middleware(CORSMiddleware, allow_origins=["*"])
app.add_middleware(CORSMiddleware, allow_origins=["https://example.com"], allow_credentials=True)
