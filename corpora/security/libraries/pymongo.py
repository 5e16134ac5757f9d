import pymongo

from . import TEXT

client = pymongo.MongoClient(tlsInsecure=True)  # finding: unverified-tls
client.shop.items.find({"name": {"$regex": TEXT}})  # finding: regex-injection
