import { associateFunctions } from '../functions/runtime/associate';

// Excel shows #NAME? until this has run, so it comes before the pane and its libraries are even fetched.
associateFunctions();

void import(/* webpackChunkName: "pane" */ './start').then(
  ({ startPane }) => startPane(),
  () =>
    document.body.replaceChildren(
      "Halley's functions are ready, but its pane could not be loaded. Check the connection, then reopen the workbook.",
    ),
);
