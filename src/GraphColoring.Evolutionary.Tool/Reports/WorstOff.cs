namespace GraphColoring.Evolutionary.Tool;

/// <summary>
/// The groups with the hardest timetables. It goes by what a student would complain of, whatever the costs are:
/// clashes, then the fullest day, then the longest run, and then how close together all the rest are.
/// </summary>
internal static class WorstOff
{
    // Enough for an office to look at one by one. The first few are listed even if they have little to complain of.
    private const int MostListed = 10;
    private const int LeastListed = 2;

    // A longer timetable is cut short, so that one group cannot fill the page.
    private const int MostPlacements = 40;

    public static Html Section(Timetable timetable)
    {
        var problem = timetable.Problem;
        Burden[] all = [.. problem.Groups.Select(group => new Burden(group.Key, timetable.Of(group.Value)))
            .Where(group => group.Places.Length > 1)
            .OrderByDescending(group =>
                (group.Clashes, timetable.HasDays ? group.FullestDay : 0, group.LongestRun, group.Closeness))];
        if (all is [])
        {
            return Html.Empty;
        }

        (bool IsWanted, string Words, Func<Burden, int> Of)[] measures =
        [
            (all[0].Clashes > 0, "clashing", group => group.Clashes),
            (timetable.HasDays, "in a day", group => group.FullestDay),
            (true, "in a row", group => group.LongestRun),
        ];
        measures = Array.FindAll(measures, measure => measure.IsWanted);
        var extremes = from measure in measures
                       let most = all.Max(measure.Of)
                       where most > 1
                       let count = all.Count(burden => measure.Of(burden) == most)
                       select $"{count:N0} {(count == 1 ? "has" : "have")} {most} {measure.Words}";
        var listed = all.Take(MostListed)
            .Where((burden, rank) => rank < LeastListed || measures.Any(measure => measure.Of(burden) > 1));
        var rows = from burden in listed
                   let faults = measures.Where(measure => measure.Of(burden) > 1)
                       .Select(measure => $"{measure.Of(burden)} {measure.Words}")
                   let places = burden.Places.Select(place => $"{timetable.NameOf(place.Color)}: {place.Node}")
                   select Html.Of($"""
                       <li><p><b>{burden.Name}</b><small>{string.Join(", ", faults)}</small></p>
                       {Page.Names([.. places], MostPlacements)}</li>
                       """);
        string worst = extremes.ToArray() is [_, ..] some ? Wording.Listed(some) : "none has two in a row";
        return Page.Section("Who is worst off", $"""
            <p>Of {Wording.Count(problem.Groups.Count, problem.GroupNoun)}, {worst}.</p>
            <ol class="people">{rows}</ol>
            """, isWide: true);
    }

    /// <param name="Name">The group.</param>
    /// <param name="Places">Its placements by rising colour.</param>
    private sealed record Burden(string Name, Placement<string>[] Places)
    {
        /// <summary>The placements that share their colour with another.</summary>
        public int Clashes { get; } =
            Places.CountBy(place => place.Color).Sum(color => color.Value > 1 ? color.Value : 0);

        public int FullestDay { get; } =
            Places.CountBy(place => place.Block ?? "").Select(day => day.Value).DefaultIfEmpty().Max();

        /// <summary>Along a run, a colour less its place in the list stays the same. A night ends a run.</summary>
        public int LongestRun { get; } = Places.DistinctBy(place => place.Color).Index()
            .CountBy(place => (place.Item.Block, place.Item.Color - place.Index))
            .Select(run => run.Value).DefaultIfEmpty().Max();

        /// <summary>A placement counts 1 straight after another, a half after a free period, and so on.</summary>
        public double Closeness =>
            Places.Zip(Places.Skip(1), (one, next) => 1.0 / Math.Max(1, next.Color - one.Color)).Sum();
    }
}
