using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GraphColoring.Evolutionary;

/// <summary>An answer as terms read it: each slot's colour and room, its edges, and its classes.</summary>
/// <remarks>
/// A term may count only what is in view. Here that is everything. A <see cref="Draft"/> shows only what one move can
/// change, so a term that keeps to the view prices a move quickly, and one that does not is still right.
/// </remarks>
/// <param name="ground">The slots, the palette and the rooms.</param>
/// <param name="answer">Each slot's colour by the user's number, and then each one's room if it has one.</param>
internal class Placements(Ground ground, int[] answer)
{
    /// <summary>The colour of a slot that has none.</summary>
    public const int Dropped = -1;

    public Ground Ground => ground;

    public Graph Graph { get; } = ground.Slots.Graph;

    public int[] Colors { get; } = answer.Length == ground.Slots.Count ? answer : answer[..ground.Slots.Count];

    /// <summary>The highest colour that a slot covers less the lowest, plus one.</summary>
    public int Span =>
        Classes.Count == 0 ? 0 : (int)Math.Min(End - Classes.Keys.Min(), int.MaxValue);

    /// <summary>The first colour above all that are covered.</summary>
    public long End => ground.Extents is null ? Classes.Keys.Max() + 1L : Enumerable.Range(0, Colors.Length).Max(EndOf);

    /// <summary>
    /// The slots that share each colour and room. Where a problem has rooms, those without one are left out.
    /// </summary>
    public virtual int[][] CellsInView => field ??= [.. Enumerable.Range(0, Colors.Length)
        .Where(slot => Colors[slot] != Dropped && (RoomOf(slot) >= 0 || !ground.HasRooms))
        .GroupBy(slot => (Colors[slot], RoomOf(slot)), (_, slots) => slots.ToArray())];

    /// <summary>For each colour in use, the number of its nodes and the sum of their weights.</summary>
    public Dictionary<int, (int Size, double Load)> Classes => field ??= CountClasses();

    public virtual IEnumerable<int> SlotsInView => Enumerable.Range(0, Colors.Length);

    /// <summary>Only colours that are in use.</summary>
    public virtual IEnumerable<int> ColorsInView => Classes.Keys;

    /// <summary>The colours, and then any rooms.</summary>
    public int[] Answer => answer;

    private ILookup<int, int> Members => field ??= Enumerable.Range(0, Colors.Length).ToLookup(node => Colors[node]);

    public virtual int[] RowsInView(RowIndex rows) => rows.All;

    public virtual int[] MembersOf(int color) => [.. Members[color]];

    /// <summary>The sum of some slots' weights.</summary>
    public double WeightOf(int[] slots)
    {
        double sum = 0;
        foreach (int slot in slots)
        {
            sum += Graph.NodeWeight(slot);
        }

        return sum;
    }

    /// <summary>A slot's room; -1 if it has none.</summary>
    public int RoomOf(int slot) =>
        answer.Length > Colors.Length && Colors[slot] != Dropped ? answer[Colors.Length + slot] : -1;

    /// <summary>A slot's colour, block or room; null if it has none.</summary>
    public int? ValueOf(By by, int slot) =>
        Colors[slot] != Dropped && ground.ValueOf(by, Colors[slot], RoomOf(slot)) is >= 0 and var value ? value : null;

    public string Show(By by, int slot) => ground.Show(by, ValueOf(by, slot) ?? -1);

    /// <summary>The first colour above those that a slot covers; 0 if it is dropped.</summary>
    public long EndOf(int slot) => Colors[slot] == Dropped ? 0 : (long)Colors[slot] + ground.WidthOf(slot);

    /// <summary>The colours that a slot covers, such as "colours 8 to 11".</summary>
    public string ShowRange(int slot) => ground.WidthOf(slot) == 1
        ? Show(By.Color, slot)
        : FormattableString.Invariant($"colours {Colors[slot]} to {EndOf(slot) - 1}");

    public string ShowCell(int slot) => (ground.HasRooms ? $"{Show(By.Room, slot)} in " : "") + Show(By.Color, slot);

    /// <summary>The <see cref="NodeMarks"/> of some slots, with each node once.</summary>
    public string Names(int[] slots) => NodeMarks.Of([.. slots.DistinctBy(ground.Slots.NodeOf)]);

    /// <summary>Visits each edge in view whose ends have colours, with its lower node first, and an arc.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public virtual void ForEachEdge(Action<int, int, int> visit)
    {
        var offsets = Graph.Offsets;
        var arcs = Graph.Arcs;
        int[] colors = Colors;
        for (int node = 0; node < colors.Length; node++)
        {
            for (int arc = offsets[node]; colors[node] != Dropped && arc < offsets[node + 1]; arc++)
            {
                if (arcs[arc] > node && colors[arcs[arc]] != Dropped)
                {
                    visit(node, arcs[arc], arc);
                }
            }
        }
    }

    public int Distance(int first, int second) => Math.Abs(Colors[first] - Colors[second]);

    private Dictionary<int, (int Size, double Load)> CountClasses()
    {
        Dictionary<int, (int Size, double Load)> classes = [];
        for (int node = 0; node < Colors.Length; node++)
        {
            ref var members = ref CollectionsMarshal.GetValueRefOrAddDefault(classes, Colors[node], out _);
            members = (members.Size + 1, members.Load + Graph.NodeWeight(node));
        }

        classes.Remove(Dropped);
        return classes;
    }
}
