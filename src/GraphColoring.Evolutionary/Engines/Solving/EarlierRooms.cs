namespace GraphColoring.Evolutionary;

/// <summary>
/// Gives slots the rooms of the warm start back wherever that costs nothing. A search changes rooms freely, and each
/// change is one more that people must be told of.
/// </summary>
internal static class EarlierRooms
{
    public static Recount Restore(Incumbent best, Recount answer)
    {
        if (best.Model is not { Ground: { HasRooms: true } ground, WarmStart: { } start })
        {
            return answer;
        }

        var slots = ground.Slots;
        var pricer = new MovePricer(best.Problem, answer.Placements.Answer);
        (int Slot, Cell Earlier)[] changed =
        [
            .. from slot in Enumerable.Range(0, slots.Count)
               from own in slots.Of(slots.NodeOf(slot)).Where(own => start[own] == answer.Colors[slot]).Take(1)
               let room = start[slots.Count + own]
               where start[own] >= 0 && room >= 0 && room != pricer.Draft[slot].Room
               select (slot, pricer.Draft[slot] with { Room = room }),
        ];

        // Slots that have traded rooms can only go back together.
        foreach (var moves in changed.GroupBy(move => move.Earlier.Color))
        {
            if (!TryMove(pricer, [.. moves]))
            {
                moves.ToList().ForEach(move => TryMove(pricer, [move]));
            }
        }

        var restored = best.Count([.. answer.Colors[..slots.Count], .. pricer.Draft.Answer[slots.Count..]]);
        return restored.KeepsRules && restored.Value <= answer.Value ? restored : answer;
    }

    private static bool TryMove(MovePricer pricer, (int Slot, Cell To)[] moves)
    {
        var places = Array.ConvertAll(moves, move => (move.Slot, From: pricer.Draft[move.Slot]));
        Score change = default;
        foreach (var (slot, to) in moves)
        {
            change += pricer.Price(slot, to).Change;
            pricer.Draft.Move(slot, to);
        }

        bool isFree = change is { Missing: 0, Broken: 0, Cost: <= 0 };
        Array.ForEach(isFree ? [] : places, place => pricer.Draft.Move(place.Slot, place.From));
        return isFree;
    }
}
