namespace GraphColoring.Evolutionary.Tool;

// The reading of answers: fixed colours, warm starts, and what is to be verified.
internal sealed partial class InputFiles
{
    /// <summary>
    /// Reads a colouring in a problem's names, and warns of those that the problem lacks. A node with no colour gives
    /// no warning, because that is how the tool itself writes a dropped node.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="problem">The problem.</param>
    /// <param name="isStrict">Whether to refuse a name that has a colour and is not in the graph.</param>
    public Dictionary<string, int> Colors(string path, Problem problem, bool isStrict = false)
    {
        var document = ReadAnswer(path, problem, ColoringFile.LoadPartial);
        Dictionary<string, int> colors = [];
        foreach (var (name, color) in document)
        {
            string node = isStrict ? problem.Require(Resolve(name), path) : Resolve(name);
            if (!colors.TryAdd(node, color) && colors[node] != color)
            {
                throw new BadInputException($"'{node}' has two colours, {colors[node]} and {color}.");
            }
        }

        WarnOfStrangers(path, problem, colors.Keys.Concat(document.Uncolored.Select(Resolve)));
        return colors;

        string Resolve(string name) => Names.Resolve(name, problem);
    }

    /// <summary>As <see cref="Colors"/>, with rooms and with any number of colours for a node.</summary>
    public Placement<string>[] Placements(string path, Problem problem)
    {
        var document = ReadAnswer(path, problem, ColoringFile.LoadPlacements);
        var rooms = new NameFinder(problem.Stated.Rooms?.Select(room => room.Name) ?? []);
        var placements = document.Select(place => place with { Node = Resolve(place.Node), Room = RoomOf(place.Room) })
            .ToArray();
        var names = placements.Select(place => place.Node).Concat(document.Uncolored.Select(Resolve));
        WarnOfStrangers(path, problem, names.Distinct());
        return placements;

        string Resolve(string name) => Names.Resolve(name, problem);

        string? RoomOf(string? room) => room is null ? null : Names.Find(room, rooms) ?? room;
    }

    /// <summary>Reads anyone's answer, and counts it against a problem.</summary>
    public Assignment<string> Assignment(string path, Problem problem) => problem.Stated.IsExtended
        ? problem.Stated.EvaluatePlacements(problem.Graph, Placements(path, problem))
        : problem.Stated.Evaluate(
            problem.Graph, Colors(path, problem), problem.HasTerms ? Method.Optimize : Method.Verify);

    /// <summary>Reads a warm start, and says what the search will pass over in it.</summary>
    public Placement<string>[] WarmPlacements(string path, Problem problem)
    {
        var placements = Placements(path, problem);
        string[] rooms = [.. problem.Stated.Rooms?.Select(room => room.Name) ?? []];
        if (placements.Select(place => place.Room).OfType<string>().Except(rooms).ToArray() is [var first, ..] lost)
        {
            Warn(path, $"Not among the rooms, and ignored: {Wording.Some(lost)}.{NearestName.Hint(first, rooms)}");
        }

        string[] surplus = [.. placements.CountBy(place => place.Node)
            .Where(node => node.Value > (problem.Stated.Demands?.GetValueOrDefault(node.Key, 1) ?? 1))
            .Select(node => node.Key)];
        if (surplus is [_, ..])
        {
            Warn(path, $"Placed too often, so their last rows were ignored: {Wording.Some(surplus)}.");
        }

        return placements;
    }

    private void WarnOfStrangers(string path, Problem problem, IEnumerable<string> names)
    {
        if (names.Where(name => problem.Graph.IndexOf(name) < 0).ToArray() is [_, ..] strangers)
        {
            Warn(path, $"Not in the graph, and ignored: {Wording.Some(strangers)}.");
        }
    }

    /// <summary>Reads a colouring, whose columns are found as a side table's are.</summary>
    private T ReadAnswer<T>(string path, Problem problem, Func<Stream, GraphReadOptions, T> load)
    {
        var known = Known(path, problem);
        var layout = Layout(path, known, [SideColumn.Node, SideColumn.Color]);
        return ReadBeside(HandoutCheck.SheetToRead(path, this), (stream, own) => load(stream, own with
        {
            FindAnswerColumns = Find,
            ColorNames = known.Colors,
            PrefersMarks = known.Colors.HasNames,
            IsData = known.Colors.HasNames ? layout.IsData : null,
        }));

        (int, int)? Find(TableDocument start)
        {
            try
            {
                return layout.Find(start) is [var node, var color] ? (node, color) : null;
            }
            catch (BadInputException unsettled)
            {
                // The library has a rule of its own for a colouring's columns, on which saved files may rely.
                _warnings.Add($"{unsettled.Message} Columns with other headings were taken in that order.");
                _doubts.Add(_warnings[^1]);
                return null;
            }
        }
    }
}
