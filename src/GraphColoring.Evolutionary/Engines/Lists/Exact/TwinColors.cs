namespace GraphColoring.Evolutionary;

/// <summary>
/// Colours that are in the same lists are twins. Swapping two turns a colouring into another, so a search need try
/// only one of them.
/// </summary>
internal sealed class TwinColors
{
    private const int WorkPerList = 100;
    private const int WorkPerColor = 20;

    private readonly Dictionary<int, int> _groups = [];

    /// <summary>Each list splits every group of colours into those that it has and the rest.</summary>
    public TwinColors(IEnumerable<int[]> lists, WorkMeter meter)
    {
        int groupCount = 1;
        foreach (int[] list in lists)
        {
            meter.Count(WorkPerList + ((long)WorkPerColor * list.Length));
            Dictionary<int, int> split = [];
            foreach (int color in list)
            {
                int group = GroupOf(color);
                _groups[color] = split.TryAdd(group, groupCount) ? groupCount++ : split[group];
            }
        }
    }

    /// <summary>The colours that are in some list, in no certain order.</summary>
    public IReadOnlyCollection<int> Listed => _groups.Keys;

    public bool IsListed(int color) => _groups.ContainsKey(color);

    /// <summary>A number that a colour shares with its twins alone.</summary>
    public int GroupOf(int color) => _groups.GetValueOrDefault(color);
}
