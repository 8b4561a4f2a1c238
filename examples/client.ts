// All that a client needs: requests that are retried, refusals as errors, and a subscription that resumes.

import { setTimeout as pause } from 'node:timers/promises';
import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import { print, type FormattedExecutionResult } from 'graphql';
import { createClient } from 'graphql-sse';

const url = process.env.EARMARK_URL ?? 'http://127.0.0.1:8080/graphql';
const headers = { authorization: `Bearer ${process.env.EARMARK_KEY}`, 'content-type': 'application/json' };
const ATTEMPTS = 5;

function dataOf<Data>({ data, errors }: FormattedExecutionResult<unknown, unknown>): Data {
  if (errors) throw new Error(errors.map(({ message }) => message).join(' '));
  return data as Data;
}

/** A retry is safe for a mutation with an idempotency key, because it sends the same key. */
export async function send<Data, Variables>(
  document: TypedDocumentNode<Data, Variables>,
  variables: Variables,
): Promise<Data> {
  const body = JSON.stringify({ query: print(document), variables });
  for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
    const answer: FormattedExecutionResult | undefined = await fetch(url, { method: 'POST', headers, body })
      .then((response) => response.json())
      .catch(() => undefined);
    const code = answer?.errors?.[0]?.extensions?.code;
    if (answer && code !== 'UNAVAILABLE' && code !== 'RATE_LIMITED') return dataOf(answer);
    await pause(attempt * 1000);
  }
  throw new Error(`Earmark is not available at ${url}.`);
}

/** A payload's object, or its refusal as an error. */
export function accepted<
  Payload extends { userErrors: { code: string; message: string }[] },
  Name extends keyof Payload,
>(payload: Payload | null | undefined, name: Name): NonNullable<Payload[Name]> {
  const object = payload?.[name];
  if (!object) throw new Error(payload?.userErrors.map(({ code, message }) => `${code}: ${message}`).join(' '));
  return object;
}

/** The library sends the same `variables` object when it reconnects, so moving `after` on is what resumes. */
export async function* subscribe<
  Data extends { events: { sequence: string } },
  Variables extends { after?: string | null },
>(document: TypedDocumentNode<Data, Variables>, start: Variables): AsyncGenerator<Data> {
  const [client, variables] = [createClient({ url, headers, retryAttempts: Infinity }), { ...start }];
  const answers = client.iterate<Data>(
    { query: print(document), variables },
    {
      message: ({ data }) => {
        const answer = data as FormattedExecutionResult<Data> | null;
        variables.after = answer?.data?.events.sequence ?? variables.after;
      },
    },
  );
  try {
    for await (const answer of answers) yield dataOf<Data>(answer);
  } finally {
    client.dispose();
  }
}
