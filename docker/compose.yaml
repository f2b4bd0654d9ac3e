# The CSPE benchmark on seven hosts. docker/bench runs it, with the results in a folder of yours.

x-host: &host
  image: ${TACTUS_IMAGE:-tactus}
  command: [agent]
  init: true
  # Checks only until it has passed once: a JVM started every few seconds would spoil the times.
  healthcheck:
    test: "test -e /tmp/ready || { tactus health && : >/tmp/ready; }"
  networks: [lan]
  # Without that variable, the first agent to start makes a token in the volume that all share.
  environment: [TACTUS_TOKEN]
  volumes: ["token:/data/.tactus"]

x-healthy: &healthy
  condition: service_healthy

services:
  executive:
    <<: *host
    build:
      context: ..
      dockerfile: docker/Dockerfile
      args: [BASE_IMAGE]
  federate-a: *host
  federate-b: *host
  federate-c: *host
  federate-d: *host
  federate-e: *host
  federate-f: *host
  bench:
    <<: *host
    entrypoint: [tactus, bench, --hosts, /opt/tactus/hosts.txt]
    command: []
    healthcheck: {disable: true}
    depends_on:
      executive: *healthy
      federate-a: *healthy
      federate-b: *healthy
      federate-c: *healthy
      federate-d: *healthy
      federate-e: *healthy
      federate-f: *healthy

networks:
  lan: {internal: true}

volumes:
  token: {}
