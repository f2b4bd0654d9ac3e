# Build from the project's root, after the project itself: docker build -f docker/Dockerfile -t tactus .
# The base image needs a shell, and Java 17 or later on the PATH.
ARG BASE_IMAGE=eclipse-temurin:17-jre
FROM ${BASE_IMAGE}

COPY benchmarks/target/lib /opt/tactus/lib
COPY benchmarks/target/tactus.jar librti-java/target/librti.jar docker/hosts.txt /opt/tactus/
COPY examples /opt/tactus/examples
COPY docker/tactus /usr/local/bin/tactus
# A new volume takes the owner of the folder that it covers.
RUN mkdir -p /data/.tactus && chown -R 10001:10001 /data && chmod -R a+rX /opt/tactus /usr/local/bin/tactus

USER 10001:10001
ENV HOME=/data
WORKDIR /data
EXPOSE 15164 15166
HEALTHCHECK --interval=10s --timeout=10s --start-period=60s CMD ["tactus", "health"]
ENTRYPOINT ["tactus"]
CMD ["exec", "--bind", "0.0.0.0", "--data", "/data"]
