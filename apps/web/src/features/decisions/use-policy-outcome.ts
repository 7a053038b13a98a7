import { type LiveQuery, useLiveQuery } from "@/api/index.ts";
import {
  type DecisionOutcomeFragment,
  PolicyOutcomeDocument,
  type PolicyOutcomeQuery,
  type PolicyOutcomeQueryVariables,
} from "@/generated/graphql.ts";
import { useDebounced } from "@/ui/index.ts";

export interface PolicyOutcome {
  /** The best answer so far, which may be for earlier values. */
  query: LiveQuery<PolicyOutcomeQuery>;
  /** The forecast that saving these values would give. */
  final: DecisionOutcomeFragment | undefined;
  /** Neither that nor a failure has come yet. */
  isPending: boolean;
}

/** Asks for an estimate, and then for the forecast itself. The server drops the question before. */
export function usePolicyOutcome({
  weights,
  goal,
  urgencyCapDays,
}: PolicyOutcomeQueryVariables): PolicyOutcome {
  const { urgency, credit, load } = weights;
  const typed = JSON.stringify({
    weights: { urgency, credit, load },
    goal,
    urgencyCapDays: urgencyCapDays && Math.round(urgencyCapDays),
  });
  const rested = useDebounced(typed);
  const variables = JSON.parse(rested) as PolicyOutcomeQueryVariables;
  const estimate = useLiveQuery(PolicyOutcomeDocument, {
    variables: { ...variables, estimate: true },
    topics: [],
    isSlow: true,
  });
  const full = useLiveQuery(PolicyOutcomeDocument, {
    variables,
    topics: ["FORECAST"],
    skip: estimate.loading,
    isSlow: true,
  });
  const isAnswered = !estimate.loading && !full.loading;
  const isPending = typed !== rested || !isAnswered;
  return {
    query: isAnswered ? full : estimate,
    final: isPending ? undefined : full.data?.policyOutcome,
    isPending,
  };
}
