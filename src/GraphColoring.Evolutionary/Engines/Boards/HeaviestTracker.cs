namespace GraphColoring.Evolutionary;

/// <summary>Follows the weight of each class's heaviest slot. An entry is a colour.</summary>
internal sealed class HeaviestTracker(Board board, HeaviestShape shape) : Tracker(board, entryCount: board.Dropped)
{
    private const int WorkPerMember = 2;

    private readonly List<int>[] _members = [.. Enumerable.Range(0, board.Dropped).Select(_ => new List<int>())];
    private readonly int[] _places = new int[board.Colors.Length];

    public override bool OnlyGrows => true;

    public override double MostGain { get; } = shape.Rates.Append(0).Max();

    public override void Clear() => Array.ForEach(_members, members => members.Clear());

    public override void Move(int slot, int fromColor, int fromRoom, int toColor, int toRoom)
    {
        if (fromColor != toColor && fromColor < _members.Length)
        {
            Leave(slot, fromColor);
        }

        if (fromColor != toColor && toColor < _members.Length)
        {
            _places[slot] = _members[toColor].Count;
            _members[toColor].Add(slot);
            Ledger.Set(First + toColor, Math.Max(Ledger[First + toColor], shape.Weights[slot]), shape.Rate);
        }
    }

    public override void ListSlots(int entry, List<int> slots) => slots.AddRange(_members[entry]);

    private void Leave(int slot, int color)
    {
        var members = _members[color];
        int last = members[^1];
        (members[_places[slot]], _places[last]) = (last, _places[slot]);
        members.RemoveAt(members.Count - 1);

        double before = Ledger[First + color];
        if (shape.Weights[slot] == before)
        {
            // A member that is as heavy ends the look.
            var (heaviest, place) = (0.0, 0);
            for (; place < members.Count && heaviest < before; place++)
            {
                heaviest = Math.Max(heaviest, shape.Weights[members[place]]);
            }

            Ledger.Set(First + color, heaviest, shape.Rate);
            Ledger.Work += WorkPerMember * place;
        }
    }
}
