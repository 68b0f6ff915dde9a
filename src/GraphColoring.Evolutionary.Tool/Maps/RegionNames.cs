using System.Text.Json;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>Names a map's regions by something that each of them has, and no two share.</summary>
internal sealed class RegionNames(Feature[] regions, ReadContext context)
{
    private const string Id = "id";

    // As many properties as a line of advice can list.
    private const int MostListed = 8;

    /// <summary>The names, and a phrase for where they come from.</summary>
    /// <param name="wanted">The property that the user has chosen, if any.</param>
    public (string[] Names, string Source) Choose(string? wanted)
    {
        if (wanted is not null)
        {
            return (Require(wanted), $"'{wanted}'");
        }

        string[]? ids = Unique(region => region.Id);
        string? property = ids is null || context.Options.UseLabels ? Candidates().FirstOrDefault() : null;
        if (property is not null)
        {
            return (Unique(region => region.Property(property))!, ReadContext.Quote(property));
        }

        if (ids is not null)
        {
            return (ids, "id");
        }

        context.Warn("No id or property tells all regions apart, so each is named by its place in the file, from 1.");
        return (Array.ConvertAll(regions, region => $"{region.Number}"), "number");
    }

    /// <summary>A number is kept as it is written. A blank text is no name.</summary>
    private static string? NameOf(JsonElement value) =>
        value.ValueKind is JsonValueKind.String or JsonValueKind.Number && $"{value}".Trim() is [_, ..] name
            ? name
            : null;

    /// <summary>The properties that could name the regions, the likeliest first.</summary>
    private IEnumerable<string> Candidates() => regions[0].PropertyNames.Distinct()
        .Where(property => property != GeoJsonText.ColorProperty && !IsFraction(property))
        .OrderBy(property => !property.Equals("name", StringComparison.OrdinalIgnoreCase))
        .ThenBy(property => regions[0].Property(property).ValueKind != JsonValueKind.String)
        .ThenBy(property => !property.Contains("name", StringComparison.OrdinalIgnoreCase))
        .Where(property => Unique(region => region.Property(property)) is not null);

    // Areas and lengths are unique too, but nobody knows a region by them.
    private bool IsFraction(string property) => regions.Any(region =>
        region.Property(property) is { ValueKind: JsonValueKind.Number } value && !value.TryGetInt64(out _));

    private string[]? Unique(Func<Feature, JsonElement> valueOf)
    {
        string[] names = [.. regions.Select(region => NameOf(valueOf(region))).OfType<string>().Distinct()];
        return names.Length == regions.Length ? names : null;
    }

    private string[] Require(string property)
    {
        Func<Feature, JsonElement> valueOf = property == Id && regions.All(region => !region.PropertyNames.Contains(Id))
            ? region => region.Id
            : region => region.Property(property);
        if (Unique(valueOf) is { } names)
        {
            return names;
        }

        var byName = regions.ToLookup(region => NameOf(valueOf(region)));
        string fault = byName[null].Count() == regions.Length ? "no region has it"
            : byName[null].ToArray() is [_, ..] unnamed ? $"it is missing in {Feature.Listed(unnamed)}"
            : Shared(byName.First(twins => twins.Count() > 1));
        string[] usable = [.. Candidates().Union(Unique(region => region.Id) is null ? [] : [Id])];
        throw context.Error(
            $"{MapSettings.NameOption} cannot be '{property}': {fault}. " + (usable is []
                ? "Leave it out to have the regions numbered."
                : $"It can be {Wording.Some(usable, MostListed)}."));

        static string Shared(IGrouping<string?, Feature> twins) =>
            $"{Feature.Listed([.. twins])} share the name {ReadContext.Quote(twins.Key!)}";
    }
}
