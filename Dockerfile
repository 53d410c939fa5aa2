# Alone, with the embedded PostgreSQL:
#   docker build -t cenario . && docker run --init -p 127.0.0.1:3000:3000 -v cenario:/data cenario
FROM node:22-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm run build && npm pack --ignore-scripts --pack-destination /tmp

FROM node:22-bookworm-slim
WORKDIR /app
RUN --mount=from=build,source=/tmp,target=/packed \
    npm install --no-audit --no-fund /packed/cenario-*.tgz \
    && npm cache clean --force \
    && mkdir /data \
    && chown -R node:node /data node_modules/cenario/apps/web/.next
USER node
ENV PATH=/app/node_modules/.bin:$PATH \
    HOST=0.0.0.0 \
    CENARIO_DATA_DIR=/data \
    CENARIO_LOG_LEVEL=info
EXPOSE 3000
ENTRYPOINT ["cenario"]
CMD ["serve"]
