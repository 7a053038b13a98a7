import { createClient } from "graphql-ws";
import { onTestFinished } from "vitest";
import { WebSocket } from "ws";

/** Someone at the API, known by `headers`: an API key, a cookie, or nothing. */
export function clientOf(url, headers = {}) {
  let sharedSocket;
  const client = {
    headers,

    /** The same caller with more headers, such as Accept-Language. */
    with: (more) => clientOf(url, { ...headers, ...more }),

    fetch: (path, init = {}) => fetch(url + path, { ...init, headers: { ...headers, ...init.headers } }),

    /** The whole reply: `{ data, errors }`. */
    async send(query, variables) {
      const response = await client.fetch("/graphql", {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify({ query, variables }),
      });
      return response.json();
    },

    /** The reply's data. Fails on a GraphQL error. */
    async query(query, variables) {
      return dataOf(await client.send(query, variables));
    },

    openSocket: (connectionParams) => openSocket(url, headers, connectionParams),

    /** Each event's data, as an async iterator. Fails on a GraphQL error. */
    subscribe(query, variables) {
      sharedSocket ??= client.openSocket();
      const replies = sharedSocket.iterate({ query, variables });
      return {
        async next() {
          const reply = await replies.next();
          return reply.done ? reply : { value: dataOf(reply.value) };
        },
        return: () => replies.return(),
        [Symbol.asyncIterator]() {
          return this;
        },
      };
    },
  };
  return client;
}

function dataOf({ data, errors }) {
  if (errors) throw new Error(`GraphQL errors: ${JSON.stringify(errors)}`);
  return data;
}

/** A graphql-ws client that does not reconnect, with `send` as on HTTP and `closed`, a promise of the close code. */
function openSocket(url, { authorization, ...headers }, connectionParams = {}) {
  class WebSocketWithHeaders extends WebSocket {
    constructor(address, protocols) {
      super(address, protocols, { headers });
    }
  }
  const socket = createClient({
    url: `${url.replace("http", "ws")}/graphql`,
    webSocketImpl: WebSocketWithHeaders,
    connectionParams: { authorization, ...connectionParams },
    lazy: false,
    retryAttempts: 0,
    onNonLazyError: () => undefined,
  });
  onTestFinished(() => socket.terminate());

  return {
    iterate: socket.iterate,
    connected: new Promise((resolve) => socket.on("connected", resolve)),
    closed: new Promise((resolve) => socket.on("closed", ({ code }) => resolve(code))),
    send: (query, variables) =>
      new Promise((resolve, reject) => {
        const error = (errors) => (Array.isArray(errors) ? resolve({ errors }) : reject(errors));
        socket.subscribe({ query, variables }, { next: resolve, error, complete: () => undefined });
      }),
  };
}

/** A visitor who keeps cookies and signs in through next-auth, as a browser does. */
export function visitorOf(url, headers = {}) {
  const cookies = new Map();
  const client = () => clientOf(url, { ...headers, cookie: [...cookies.values()].join("; ") });

  async function visit(path, init) {
    const response = await client().fetch(path, { redirect: "manual", ...init });
    for (const line of response.headers.getSetCookie()) cookies.set(line.split("=")[0], line.split(";")[0]);
    return response;
  }

  /** Posts a form to next-auth, and gives the address that it answers with. */
  async function submit(action, fields = {}) {
    const { csrfToken } = await (await visit("/api/auth/csrf")).json();
    const body = new URLSearchParams({ csrfToken, json: "true", ...fields });
    const reply = await visit(`/api/auth/${action}`, { method: "POST", body });
    if (!reply.ok) throw new Error(`A browser would log HTTP ${reply.status} as a fault.`);
    return new URL((await reply.json()).url);
  }

  return {
    /** A client with the cookies as they are now. */
    client,
    visit,
    submit,
    /** The error code, or null when signed in. */
    async signIn(username, password) {
      return (await submit("callback/credentials", { username, password })).searchParams.get("error");
    },
  };
}
