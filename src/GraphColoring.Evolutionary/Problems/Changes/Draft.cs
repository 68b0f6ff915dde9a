namespace GraphColoring.Evolutionary;

/// <summary>
/// An answer that can be changed, and that shows the terms only what one slot's move can touch. A term's count of that
/// part, after the move less before it, is what the move does to its whole count.
/// </summary>
internal sealed class Draft : Placements
{
    private readonly Dictionary<int, int[]> _members;
    private int _slot;
    private int[] _slotsOfNode = [];
    private Cell _one;
    private Cell _other;
    private int[][]? _cells;

    /// <summary>Copies an answer in the user's numbers.</summary>
    public Draft(Ground ground, int[] answer)
        : base(ground, [.. answer]) =>
        _members = Enumerable.Range(0, Colors.Length).Where(slot => Colors[slot] != Dropped)
            .GroupBy(slot => Colors[slot]).ToDictionary(slots => slots.Key, slots => slots.ToArray());

    /// <summary>If set, the only row in view.</summary>
    public int? OnlyRow { get; set; }

    public override IEnumerable<int> SlotsInView => _slotsOfNode;

    public override IEnumerable<int> ColorsInView => (_members.ContainsKey(_one.Color), _other.Color) switch
    {
        (true, var other) when other != _one.Color && _members.ContainsKey(other) => [_one.Color, other],
        (true, _) => [_one.Color],
        (false, var other) => _members.ContainsKey(other) ? [other] : [],
    };

    public override int[][] CellsInView => _cells ??= (SlotsIn(_one), _one == _other ? [] : SlotsIn(_other)) switch
    {
        ([], []) => [],
        (var one, []) => [one],
        ([], var other) => [other],
        var (one, other) => [one, other],
    };

    public Cell this[int slot] => new(Colors[slot], RoomOf(slot));

    public override int[] RowsInView(RowIndex rows) => OnlyRow is { } row ? [row] : rows.Holding(_slot);

    public override int[] MembersOf(int color) => _members.TryGetValue(color, out int[]? members) ? members : [];

    public override void ForEachEdge(Action<int, int, int> visit)
    {
        var arcs = Graph.Arcs;
        int[] colors = Colors;
        int slot = _slot;
        for (int arc = Graph.Offsets[slot], end = Graph.Offsets[slot + 1]; colors[slot] != Dropped && arc < end; arc++)
        {
            if (colors[arcs[arc]] != Dropped)
            {
                visit(Math.Min(slot, arcs[arc]), Math.Max(slot, arcs[arc]), arc);
            }
        }
    }

    /// <summary>Brings into view what can change when a slot moves between two places.</summary>
    public void LookAt(int slot, Cell one, Cell other)
    {
        _slotsOfNode =
            _slot == slot && _slotsOfNode is not [] ? _slotsOfNode : Ground.Slots.Of(Ground.Slots.NodeOf(slot));
        (_slot, _one, _other, _cells) = (slot, one, other, null);
    }

    public void Move(int slot, Cell to)
    {
        // The classes are first counted from the colours as they are before any move.
        _ = Classes;
        int from = Colors[slot];
        Colors[slot] = Answer[slot] = to.Color;
        _cells = null;
        if (Ground.HasRooms)
        {
            Answer[Colors.Length + slot] = to.Room;
        }

        if (from != to.Color && from != Dropped)
        {
            int[] left = _members[from];
            int place = left.BinarySearch(slot);
            SetMembers(from, [.. left.AsSpan(0, place), .. left.AsSpan(place + 1)]);
        }

        if (from != to.Color && to.Color != Dropped)
        {
            int[] joined = MembersOf(to.Color);
            int place = ~joined.BinarySearch(slot);
            SetMembers(to.Color, [.. joined.AsSpan(0, place), slot, .. joined.AsSpan(place)]);
        }
    }

    // The load is summed anew and in a recount's order, so that it is rounded alike.
    private void SetMembers(int color, int[] members)
    {
        if (members is [])
        {
            _members.Remove(color);
            Classes.Remove(color);
        }
        else
        {
            _members[color] = members;
            Classes[color] = (members.Length, WeightOf(members));
        }
    }

    private int[] SlotsIn(Cell cell)
    {
        int[] members = MembersOf(cell.Color);
        if (!Ground.HasRooms || cell.Room < 0)
        {
            return Ground.HasRooms ? [] : members;
        }

        var rooms = Answer.AsSpan(Colors.Length);
        int count = 0;
        foreach (int member in members)
        {
            count += rooms[member] == cell.Room ? 1 : 0;
        }

        int[] slots = count == 0 ? [] : new int[count];
        for (int place = members.Length - 1; count > 0; place--)
        {
            slots[count - 1] = members[place];
            count -= rooms[members[place]] == cell.Room ? 1 : 0;
        }

        return slots;
    }
}

/// <summary>A colour by the user's number, and a room. Either is -1 if there is none.</summary>
internal readonly record struct Cell(int Color, int Room = -1);
