namespace GraphColoring.Evolutionary;

// What if a node moved, and what has moved.
public sealed partial class Assignment<TNode>
{
    // Taken away while a call uses it, so that calls on several threads each have their own.
    private MovePricer? _pricer;

    /// <summary>
    /// Says why a node is where it is: for each other colour, the best room, the change in cost, and what would break.
    /// </summary>
    /// <remarks>
    /// Only what the node touches is counted again, so a screen can call this during a drag. Without a palette, the
    /// colours are those up to the cap, or up to one beyond the highest in use, and those of the node's list.
    /// </remarks>
    /// <returns>By rising colour. A node with several colours has such a run for each, from its lowest up.</returns>
    /// <exception cref="KeyNotFoundException">The graph has no such node.</exception>
    public IReadOnlyList<Alternative<TNode>> Explain(TNode node)
    {
        int[] slots = Slots.Of(Graph.NumberOf(node));
        int[] colors = _recount.Placements.Colors;
        int[] taken = Array.ConvertAll(slots, slot => colors[slot]);
        return WithPricer(pricer => slots.DistinctBy(slot => colors[slot]).OrderBy(slot => colors[slot])
            .SelectMany(slot => pricer.Price(slot, [.. pricer.ColorsFor(slot).Except(taken)], Score.ByAmount))
            .Select(move => new Alternative<TNode>(RevisionOf([move], BrokenBy(move)), most => Mend(move, most)))
            .ToArray());
    }

    /// <summary>Says what has moved since an earlier answer, and what that does to each term's cost.</summary>
    /// <param name="earlier">
    /// The earlier answer, such as another's <see cref="Placements"/>. It is counted against this answer's problem, so
    /// the change is that of the moves alone. Where it names no room, a node that keeps its colour has not moved.
    /// </param>
    /// <exception cref="ArgumentException">A colour is negative.</exception>
    public Revision<TNode> CompareWith(IEnumerable<Placement<TNode>> earlier)
    {
        ArgumentNullException.ThrowIfNull(earlier);
        Placement<TNode>[] given = [.. earlier];
        var before = Recount.OfNumbers(
            _recount.Problem,
            new ColorReader<TNode>(Graph, Method.Verify, WorkMeter.Unstoppable())
                .ReadPlacements(given, Ground, nameof(earlier), isEarlier: true));
        var was = given.Select(place => Ground.PlacementOf(place.Node, place.Color, -1) with { Room = place.Room })
            .ToLookup(place => place.Node, Graph.Comparer);
        Move<TNode>[] moves =
        [
            .. Graph.Nodes.SelectMany((node, number) => MovesOf(node, was[node], [.. PlacementsOfNumber(number)])),
            .. was.Where(node => Graph.IndexOf(node.Key) < 0).SelectMany(node => MovesOf(node.Key, node, [])),
        ];
        var known = new Assignment<TNode>(Graph, before).BrokenRules.ToLookup(rule => rule.Term.Kind);
        var moved = moves.Select(move => Graph.IndexOf(move.Node)).ToHashSet();
        var broken = Broken.Zip(BrokenRules).Where(rule => rule.Second.Nodes.Select(Slots.NodeOf).Any(moved.Contains)
            || !known[rule.First.Kind].Any(rule.Second.IsLeftOf));
        return new(
            moves, ChangesOf(before.Tallies.Zip(_recount.Tallies)), [.. broken.Select(rule => rule.First)], () => this);
    }

    private static IEnumerable<Move<TNode>> MovesOf(
        TNode node, IEnumerable<Placement<TNode>> earlier, List<Placement<TNode>> now)
    {
        List<Placement<TNode>> left = [];
        foreach (var from in earlier.DistinctBy(place => place.Color).OrderBy(place => place.Color))
        {
            int kept = now.FindIndex(place => place.Color == from.Color);
            if (kept < 0)
            {
                left.Add(from);
                continue;
            }

            if (from.Room is not null && now[kept].Room is { } room && room != from.Room)
            {
                yield return new(node, from, now[kept]);
            }

            now.RemoveAt(kept);
        }

        for (int place = 0; place < Math.Max(left.Count, now.Count); place++)
        {
            yield return new(node, place < left.Count ? left[place] : null, place < now.Count ? now[place] : null);
        }
    }

    private static IEnumerable<Violation> BrokenBy(PricedMove move) =>
        move.BrokenAfter.Where(rule => rule.Nodes.Contains(move.Slot) || !move.BrokenBefore.Any(rule.IsLeftOf));

    private Revision<TNode>? Mend(PricedMove wanted, int maxMoves) => WithPricer(pricer =>
    {
        Violation[] known = [.. pricer.Terms.SelectMany(term => Tally.Of(term, _recount.Placements).Violations)];

        // The cap is a term of each pricer's own, so the move is priced again by this one.
        var move = pricer.Price(wanted.Slot, wanted.To);
        return new Mending(pricer, move, known).Find(maxMoves) is { } moves ? RevisionOf(moves, broken: []) : null;
    });

    private T WithPricer<T>(Func<MovePricer, T> use)
    {
        var pricer = Interlocked.Exchange(ref _pricer, null) ?? new(_recount.Problem, _recount.Placements.Answer);
        var result = use(pricer);
        _pricer = pricer;
        return result;
    }

    private Revision<TNode> RevisionOf(PricedMove[] moves, IEnumerable<Violation> broken)
    {
        var now = _recount.Placements;
        return new(
            Array.ConvertAll(moves, move => new Move<TNode>(
                SlotNames[move.Slot],
                PlacementAt(move.Slot, new(now.Colors[move.Slot], now.RoomOf(move.Slot))),
                PlacementAt(move.Slot, move.To))),
            ChangesOf(moves.SelectMany(move => move.Before.Zip(move.After))),
            [.. broken.Select(rule => FaultOf(rule, () => new(Ground, Moved())))],
            () => new(Graph, Recount.OfNumbers(_recount.Problem, Moved())));

        int[] Moved()
        {
            var draft = new Draft(Ground, now.Answer);
            Array.ForEach(moves, move => draft.Move(move.Slot, move.To));
            return draft.Answer;
        }
    }

    private Placement<TNode>? PlacementAt(int slot, Cell cell) =>
        cell.Color < 0 ? null : Ground.PlacementOf(SlotNames[slot], cell.Color, cell.Room);

    private TermChange[] ChangesOf(IEnumerable<(Tally Before, Tally After)> counts)
    {
        var changes = counts.Where(count => count.After.Cost.Value != count.Before.Cost.Value)
            .ToLookup(count => count.After.Term, count => count.After.Cost.Value - count.Before.Cost.Value);
        return
        [
            .. _recount.Problem.ListedTerms.Where(changes.Contains)
                .Select(term => new TermChange(term.Name ?? term.Kind, term.Kind, changes[term].Sum()))
                .Where(term => term.Change != 0),
        ];
    }
}
