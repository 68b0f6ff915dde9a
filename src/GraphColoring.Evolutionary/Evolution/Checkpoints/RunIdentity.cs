using System.Globalization;

namespace GraphColoring.Evolutionary;

/// <summary>What a checkpoint belongs to. A run may resume only from a checkpoint with its own identity.</summary>
/// <param name="Engine">The engine's name.</param>
/// <param name="Input">The <see cref="Fingerprint"/> of the graph or graphs.</param>
/// <param name="Settings">Each option that steers the search, by name; the limits are not among them.</param>
internal sealed record RunIdentity(string Engine, ulong Input, IReadOnlyList<(string Name, string Value)> Settings)
{
    /// <summary>The setting that marks a checkpoint of islands. A run may resume it with any other number.</summary>
    public const string IslandCount = "Islands";

    /// <summary>The setting that covers all rules and costs. Checkpoints before version 3 lack it.</summary>
    public const string Terms = "rules or costs";

    // Marks a value that would tell a user nothing.
    private const char DigestMark = '#';

    /// <summary>A setting that is too large to store, such as a table, by its <see cref="Fingerprint"/>.</summary>
    public static (string, string) Digest(string name, ulong? fingerprint) => (name, $"{DigestMark}{fingerprint}");

    public static (string, string) Setting(string name, IConvertible? value) =>
        (name, value?.ToString(CultureInfo.InvariantCulture) ?? "none");

    public static (string, string) Setting<T>(string name, params IEnumerable<IOperator<T>> operators)
        where T : IIndividual => (name, $"[{string.Join(", ", operators.Select(Operators.IdOf))}]");

    public static RunIdentity Read(BinaryReader reader) => new(
        reader.ReadString(), reader.ReadUInt64(), reader.ReadList(() => (reader.ReadString(), reader.ReadString())));

    public void Write(BinaryWriter writer)
    {
        writer.Write(Engine);
        writer.Write(Input);
        writer.WriteList(Settings, setting =>
        {
            writer.Write(setting.Name);
            writer.Write(setting.Value);
        });
    }

    /// <summary>Why a checkpoint of this identity does not fit a run, or null if it does.</summary>
    public string? MismatchWith(RunIdentity run) => Mismatch(run)?.ToString();

    /// <inheritdoc cref="MismatchWith"/>
    public Message? Mismatch(RunIdentity run)
    {
        if (Engine != run.Engine)
        {
            return $"it was written by {Engine}, not {run.Engine}";
        }

        if (Input != run.Input)
        {
            return "it was written for another graph";
        }

        // Version 1 bound the default search to its local searches. Now only a run that lists them is bound.
        return Settings.Where(setting => setting.Name != "LocalSearches").Concat(run.Settings)
            .Select(setting => setting.Name)
            .Where(name => name != IslandCount && (name != Terms || Has(Terms)) && ValueOf(name) != run.ValueOf(name))
            .Select(name => run.ValueOf(name).StartsWith(DigestMark) || ValueOf(name).StartsWith(DigestMark)
                ? $"it was written with other {name}"
                : (Message)($"it was written with other options: {new RunSetting(name)} was {ValueOf(name)} "
                    + $"and is {run.ValueOf(name)}"))
            .FirstOrDefault();
    }

    public RunIdentity With((string, string) setting) => this with { Settings = [.. Settings, setting] };

    public bool Has(string name) => Settings.Any(setting => setting.Name == name);

    public string ValueOf(string name) => Settings.FirstOrDefault(setting => setting.Name == name).Value ?? "none";
}
