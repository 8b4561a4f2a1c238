// A checkout: reserve a customer's funds, commit what the order came to, and follow the events meanwhile.
//
//   npm ci && npm run generate
//   EARMARK_KEY=… npx tsx examples/checkout.ts

import { randomUUID } from 'node:crypto';
import { accepted, send, subscribe } from './client.js';
import { graphql } from './generated/gql.js';

const OpenWallet = graphql(`
  mutation OpenWallet {
    createAsset(input: { code: "USD", scale: 2 }) {
      userErrors {
        code
      }
    }
    createWallet(input: { name: "Checkout example" }) {
      wallet {
        id
      }
      userErrors {
        code
        message
      }
    }
  }
`);
const Credit = graphql(`
  mutation Credit($input: CreditWalletInput!) {
    creditWallet(input: $input) {
      transfer {
        id
      }
      userErrors {
        code
        message
      }
    }
  }
`);
const Reserve = graphql(`
  mutation Reserve($input: CreateReservationInput!) {
    createReservation(input: $input) {
      reservation {
        id
      }
      userErrors {
        code
        message
      }
    }
  }
`);
const Commit = graphql(`
  mutation Commit($input: CommitReservationInput!) {
    commitReservation(input: $input) {
      reservation {
        committedAmount
        releasedAmount
        wallet {
          account(asset: "USD") {
            available
          }
        }
      }
      userErrors {
        code
        message
      }
    }
  }
`);
const Follow = graphql(`
  subscription Follow($walletId: ID!, $after: String) {
    events(walletId: $walletId, after: $after) {
      sequence
      type
    }
  }
`);

// If USD is there already, `createAsset` is refused and the wallet is still made.
const walletId = accepted((await send(OpenWallet, {})).createWallet, 'wallet').id;

const following = (async () => {
  for await (const { events: event } of subscribe(Follow, { walletId, after: '0' })) {
    console.log(`event ${event.sequence}: ${event.type}`);
    if (event.type === 'reservation.committed') return;
  }
})();

// Each step's key comes from the order, so that a retry of that step, even after a crash, cannot happen twice.
const order = `order-${randomUUID()}`;
const credited = await send(Credit, {
  input: { idempotencyKey: `${order}/top-up`, walletId, asset: 'USD', amount: '100' },
});
accepted(credited.creditWallet, 'transfer');

const reserved = await send(Reserve, {
  input: { idempotencyKey: `${order}/reserve`, walletId, asset: 'USD', amount: '75', reference: order },
});
const reservationId = accepted(reserved.createReservation, 'reservation').id;

const committed = await send(Commit, { input: { idempotencyKey: `${order}/commit`, reservationId, amount: '62.50' } });
const { committedAmount, releasedAmount, wallet } = accepted(committed.commitReservation, 'reservation');

await following;
console.log(`committed ${committedAmount}, released ${releasedAmount}, available ${wallet.account?.available}`);
