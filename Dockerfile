FROM node:24-bookworm-slim AS build
WORKDIR /src
COPY . .
RUN bash scripts/stage-image.sh /opt/heatplan

FROM node:24-bookworm-slim
# Volumes made by this image need this major version; see docs/running.md before changing it.
RUN apt-get update && apt-get install -y --no-install-recommends postgresql-15 && rm -rf /var/lib/apt/lists/*
COPY --from=build /opt/heatplan /opt/heatplan
RUN ln -s /opt/heatplan/bin/heatplan.js /usr/local/bin/heatplan && install -d -o node -g node /data
ENV HEATPLAN_DATA_DIR=/data HEATPLAN_HOST=0.0.0.0
USER node
WORKDIR /data
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:3000/healthz').then((reply) => process.exit(reply.ok ? 0 : 1))"]
ENTRYPOINT ["heatplan"]
CMD ["serve"]
