from django.db import models


class Photo(models.Model):
    caption = models.TextField()
    credit = models.TextField()
    width = models.IntegerField()


def upload(request):
    Photo(caption=request.POST["a"], credit="ours", width=request.POST["b"]).save()
