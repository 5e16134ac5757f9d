from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.html import escape

from .records import User


def save(request, cursor):
    User.objects.create(motto=request.POST["motto"], name=escape(request.POST["name"]), age=request.POST["age"])
    cursor.execute("INSERT INTO notes(text) VALUES (%s)", [request.POST["note"]])


def show(request):
    user = get_object_or_404(User, id=1)
    HttpResponse(f"{user.name} {user.age} {user.city} {escape(user.motto)}")
    return HttpResponse(f"<p>{user.motto}</p>")  # finding: stored-xss


def notes(request, cursor):
    cursor.execute("SELECT name FROM countries")
    HttpResponse(cursor.fetchone()[0])
    cursor.execute("SELECT text FROM notes")
    return HttpResponse("".join(row[0] for row in cursor.fetchall()))  # finding: stored-xss
