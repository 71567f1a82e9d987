#!/usr/bin/env python3
"""Prints each release's features once all its bodies have arrived, each later annotation change, and each failure.

Needs only Apache Avro and a Kafka client: pip install avro confluent-kafka
Usage: consume_features.py HOST:PORT [--store FOLDER] [--exit-at-end]
"""

import argparse
import gzip
import io
import json
import pathlib

import avro.io
import avro.schema
from confluent_kafka import OFFSET_BEGINNING, Consumer, KafkaError, KafkaException, TopicPartition


def records(servers, topics, follow):
    """Yields the topics' committed records from the beginning. A real consumer would subscribe and commit."""
    consumer = Consumer({
        "bootstrap.servers": servers,
        "group.id": "swarf-example",
        "isolation.level": "read_committed",
        "enable.auto.commit": False,
        "enable.partition.eof": True,
    })
    try:
        unfinished = {
            (topic, partition)
            for topic in topics
            for partition in consumer.list_topics(topic, timeout=30).topics[topic].partitions
        }
        consumer.assign([TopicPartition(topic, partition, OFFSET_BEGINNING) for topic, partition in unfinished])
        while follow or unfinished:
            record = consumer.poll(1.0)
            if record is None:
                continue
            if record.error() is None:
                if record.value() is not None:  # None deletes a body that its revision no longer has.
                    yield record
            elif record.error().code() == KafkaError._PARTITION_EOF:
                unfinished.discard((record.topic(), record.partition()))
            else:
                raise KafkaException(record.error())
    finally:
        consumer.close()


class Decoder:
    """Reads Avro in either framing, with the schemas on swarf.catalog."""

    def __init__(self, servers):
        self.servers = servers
        self.schemas = {}

    def decode(self, data):
        if data[:2] == b"\xc3\x01":  # Single-object encoding: eight bytes of fingerprint follow.
            key, record = "schema/" + data[2:10].hex(), data[10:]
        elif data[:1] == b"\x00":  # A schema registry's framing: four bytes of id follow.
            key, record = f"registry/{int.from_bytes(data[1:5], 'big')}", data[5:]
        else:
            raise ValueError("not Avro")
        if key not in self.schemas:
            for entry in records(self.servers, ["swarf.catalog"], follow=False):
                if entry.key() == key.encode():
                    self.schemas[key] = avro.schema.parse(entry.value().decode())
        return avro.io.DatumReader(self.schemas[key]).read(avro.io.BinaryDecoder(io.BytesIO(record)))


def body_of(result, decoder, store):
    return result["body"] or decoder.decode(gzip.decompress((store / result["storedBody"]["key"]).read_bytes()))


def show(**fields):
    print(json.dumps(fields), flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("servers")
    parser.add_argument("--store", type=pathlib.Path, default=pathlib.Path.home() / ".swarf/data/store")
    parser.add_argument("--exit-at-end", action="store_true")
    options = parser.parse_args()

    decoder = Decoder(options.servers)
    bodies_by_release = {}
    for record in records(options.servers, ["swarf.features", "swarf.failures"], follow=not options.exit_at_end):
        outcome = decoder.decode(record.value())
        release = outcome["release"] or {}
        names = {name: release.get(name) for name in ("releaseId", "partId", "revision")}
        failed = record.topic() == "swarf.failures"
        if failed:
            show(**names, changeId=outcome["changeId"], failure=outcome["code"], message=outcome["message"])
        if outcome["bodyIndex"] is None:
            continue
        bodies = bodies_by_release.setdefault(tuple(names.values()), {})
        if failed:
            bodies.setdefault(outcome["bodyIndex"], [])
        else:
            body = body_of(outcome, decoder, options.store)
            # After compaction, a change's result may be the only one that is left of its body.
            known = outcome["changeId"] is not None and outcome["bodyIndex"] in bodies
            bodies[outcome["bodyIndex"]] = [{key: each[key] for key in ("type", "dimensions")} for each in body["features"]]
            if known:
                show(**names, changeId=outcome["changeId"], requirements=[each["kind"] for each in body["requirements"]])
                continue
        if len(bodies) == outcome["bodyCount"]:
            features = [feature for index in sorted(bodies) for feature in bodies[index]]
            show(**names, features=features)


if __name__ == "__main__":
    main()
