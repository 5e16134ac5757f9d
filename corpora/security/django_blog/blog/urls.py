from django.contrib.auth.decorators import login_required
from django.urls import include, path, re_path

from . import api, views

urlpatterns = [
    path("posts/<int:number>/<str:title>/", views.post),
    re_path(r"^years/(?P<year>[0-9]{4})/(?P<tag>.+)/$", login_required(views.archive)),
    path("files/<int:owner>/<path:name>", views.Download.as_view()),
    path("sites/<site>/", include([path("feed/", views.feed)])),
    path("import/", api.Import.as_view()),
]
