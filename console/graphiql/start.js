/* global React, ReactDOM, GraphiQL */

const EXAMPLE = `# Press Ctrl-Enter to run this. The key is under "Headers".
{
  viewer {
    tenant { name now }
  }
  wallets(first: 5) {
    nodes {
      id
      name
      accounts { asset { code } balance available }
    }
  }
}
`;

// `earmark dev` prints a link with the key in its fragment, which is kept for this tab and out of the history.
const key = new URLSearchParams(location.hash.slice(1)).get('key') ?? sessionStorage.getItem('graphiql-key') ?? '';
sessionStorage.setItem('graphiql-key', key);
history.replaceState(null, '', location.pathname);

const headers = { Authorization: `Bearer ${key || '<the key that `earmark dev` printed>'}` };
const subscriptionUrl = `${location.origin.replace('http', 'ws')}/graphql`;
ReactDOM.createRoot(document.querySelector('main')).render(
  React.createElement(GraphiQL, {
    fetcher: GraphiQL.createFetcher({ url: '/graphql', subscriptionUrl, enableIncrementalDelivery: false }),
    defaultQuery: EXAMPLE,
    headers: JSON.stringify(headers, null, 2),
    defaultEditorToolsVisibility: 'headers',
  }),
);
