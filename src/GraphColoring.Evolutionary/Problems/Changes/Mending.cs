namespace GraphColoring.Evolutionary;

/// <summary>
/// Finds a few further moves that make a wanted move valid. It is a beam search: each step moves one slot of a rule
/// that is still broken, and no slot moves twice.
/// </summary>
/// <param name="pricer">Its draft is the answer before the wanted move, and is left so.</param>
/// <param name="wanted">The wanted move.</param>
/// <param name="known">The rules that were broken before. They may stay so, unless a slot of theirs moves.</param>
internal sealed class Mending(MovePricer pricer, PricedMove wanted, Violation[] known)
{
    // On a small problem the beam holds every plan. On a timetable these keep a search within about a second.
    private const int BeamWidth = 24;
    private const int MostSlotsPerRule = 16;

    /// <summary>The moves of the cheapest plan found, the wanted one first; null if there is none.</summary>
    public PricedMove[]? Find(int mostMoves)
    {
        Plan[] beam = [Extend(new([], [], 0), wanted)];
        var best = beam[0].Broken is [] ? beam[0] : null;
        for (int depth = 0; depth < mostMoves && beam is not []; depth++)
        {
            Plan[] next = [.. beam.Where(plan => plan.Broken is not []).SelectMany(NextPlans)];
            best = next.Where(plan => plan.Broken is []).Prepend(best).MinBy(plan => plan?.Cost);
            beam =
            [
                .. next.Where(plan => plan.Broken is not [] && !(plan.Cost >= best?.Cost))
                    .OrderBy(plan => (plan.Broken.Length, plan.Broken.Sum(rule => rule.Amount), plan.Cost))
                    .Take(BeamWidth),
            ];
        }

        return best?.Moves;
    }

    private Plan[] NextPlans(Plan plan)
    {
        var draft = pricer.Draft;
        var places = Array.ConvertAll(plan.Moves, move => (move.Slot, From: draft[move.Slot]));
        Array.ForEach(plan.Moves, move => draft.Move(move.Slot, move.To));

        // The rule with the fewest slots to choose from shows soonest that a plan is hopeless.
        int[] slots = plan.Broken.Select(rule => SlotsOf(rule).Except(places.Select(place => place.Slot)).ToArray())
            .MinBy(free => free.Length)!;
        Plan[] next =
        [
            .. from slot in slots.OrderByDescending(draft.Graph.NodeWeight).Take(MostSlotsPerRule)
               from move in pricer.Price(slot, pricer.ChoicesFor(slot), Score.ByAmount)
               where move.To != draft[slot]
               select Extend(plan, move),
        ];
        Array.ForEach(places, place => draft.Move(place.Slot, place.From));
        return next;
    }

    // A node that lacks a colour or has one twice is at fault in one slot, and any of its slots can mend that.
    private int[] SlotsOf(Violation rule) => rule.Term is WholeTerm or MovesTerm
        ? pricer.Draft.Ground.Slots.Of(pricer.Draft.Ground.Slots.NodeOf(rule.Nodes[0]))
        : rule.Nodes;

    private Plan Extend(Plan plan, PricedMove move) => new(
        [.. plan.Moves, move],
        [
            .. plan.Broken.Where(rule => !move.BrokenBefore.Any(seen => rule.IsLeftOf(seen) && seen.IsLeftOf(rule))),
            .. move.BrokenAfter.Where(rule => !known.Any(rule.IsLeftOf)
                || plan.Moves.Append(move).Any(made => rule.Nodes.Contains(made.Slot))),
        ],
        plan.Cost + move.Change.Cost);

    private sealed record Plan(PricedMove[] Moves, Violation[] Broken, double Cost);
}
