"""A PLM and a CAPP system that know nothing of Swarf but its released schemas, and use Confluent's serializers.

Releases a file, annotates it, and prints the change id and the number of features and requirements of each result.
"""

import pathlib
import sys

from confluent_kafka import avro

servers, registry, certificate, password, schemas, file = sys.argv[1:]


def settings(user):
    return {
        "bootstrap.servers": servers,
        "schema.registry.url": registry,
        "security.protocol": "SASL_SSL",
        "ssl.ca.location": certificate,
        "sasl.mechanisms": "PLAIN",
        "sasl.username": user,
        "sasl.password": password,
    }


def send(topic, schema, value):
    producer = avro.AvroProducer(settings("plm"), default_value_schema=avro.load(f"{schemas}/{schema}.avsc"))
    producer.produce(topic=topic, value={"partId": "framed", "revision": "A", **value})
    assert producer.flush(60) == 0


class ValueConsumer(avro.AvroConsumer):
    """Keys are plain text, which AvroConsumer would try to decode."""

    def next_value(self):
        while True:
            record = super(avro.AvroConsumer, self).poll(1.0)
            if record is not None and record.key().startswith(b"framed/"):
                return self._serializer.decode_message(record.value())


note = {"id": "n", "kind": "NOTE", "text": "deburr", "wholeFeature": False}
note.update({name: [] for name in ("faces", "datums", "modifiers", "datumModifiers")})
send("swarf.part-releases", "PartRelease", {"releaseId": "framed", "content": pathlib.Path(file).read_bytes()})
send("swarf.annotations", "AnnotationChange", {"changeId": "noted", "add": [note], "remove": []})

consumer = ValueConsumer({**settings("capp"), "group.id": "capp", "auto.offset.reset": "earliest"})
consumer.subscribe(["swarf.features"])
for _ in range(2):
    result = consumer.next_value()
    print(result["changeId"], len(result["body"]["features"]), len(result["body"]["requirements"]))
consumer.close()
