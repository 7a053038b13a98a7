import { useApolloClient } from "@apollo/client/react";
import { useEffect, useState } from "react";
import { concatMap, defer, delay, EMPTY, of, repeat, retry, takeWhile } from "rxjs";
import { RunEventsDocument } from "@/generated/graphql.ts";
import { afterEvent, NO_PROGRESS, type RunEvent, type RunProgress } from "./run-progress.ts";

const RESUBSCRIBE_MS = 2000;

/** A day's heats arrive within milliseconds. The first few are drawn a moment apart, so that the eye can follow. */
const REVEAL = { gapMs: 160, untilSequence: 7 };

function isLast({ __typename }: RunEvent): boolean {
  return __typename === "RunFinished" || __typename === "RunFailed";
}

/** Follows a run from its first event to its last. Give the component a `key` for each run. */
export function useRunProgress(runId: string): RunProgress {
  const client = useApolloClient();
  const [progress, setProgress] = useState(NO_PROGRESS);

  useEffect(() => {
    let after = 0;
    const subscription = defer(() =>
      client.subscribe({ query: RunEventsDocument, variables: { runId, after }, fetchPolicy: "no-cache" }),
    )
      .pipe(
        retry({ delay: RESUBSCRIBE_MS }),
        repeat({ delay: RESUBSCRIBE_MS }),
        concatMap(({ data }) => (data ? of(data.planRunEvents) : EMPTY)),
        takeWhile((event) => !isLast(event), true),
        concatMap((event) =>
          event.sequence > 2 && event.sequence <= REVEAL.untilSequence
            ? of(event).pipe(delay(REVEAL.gapMs))
            : of(event),
        ),
      )
      .subscribe((event) => {
        after = Math.max(after, event.sequence);
        setProgress((last) => afterEvent(last, event));
      });
    return () => subscription.unsubscribe();
  }, [client, runId]);

  return progress;
}
