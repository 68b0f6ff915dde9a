using ExcelDataReader;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>Reads a command's files, where <c>-</c> is standard input, and gathers what the readers warn of.</summary>
internal sealed partial class InputFiles(Terminal terminal, GraphReadOptions options, string? sheet = null)
{
    private readonly List<string> _warnings = [];
    private readonly List<string> _doubts = [];
    private readonly Dictionary<string, string[]> _sheetNames = [];
    private bool _inputIsTaken;

    public SheetUses Sheets { get; } = new();

    public NameMatcher Names { get; } = new();

    public IReadOnlyList<string> Warnings => _warnings;

    public MapFiles Maps { get; init; } = new(new());

    /// <summary>Whether to ask at the terminal how to read a graph that would be refused or doubted.</summary>
    public bool MayAsk { get; set; }

    public static string NameOf(string path) => path == "-" ? "standard input" : Path.GetFileName(path);

    /// <summary>Reads a graph, and refuses a problem file.</summary>
    public GraphDocument Graph(string path) => WithDoubts(Load(path, sheet, options, Maps.LoaderOf(path)));

    /// <summary>Reads a graph or a problem file.</summary>
    public GraphDocument GraphOrProblem(string path, RepeatedEdges repeats, bool keepsLoops)
    {
        var own = options with { RepeatedEdges = repeats, TakesProblems = true, KeepsLoops = keepsLoops };

        // A pipe has no length, and cannot be read again.
        var document = MayAsk && new FileInfo(path) is { Exists: true, Length: > 0, LinkTarget: null }
            ? LoadOrAsk(path, own)
            : Load(path, sheet, own, Maps.LoaderOf(path));
        string? unused = options switch
        {
            { Format: not null } => "--format",
            { Separator: not null } => "--separator",
            { HasHeader: not null } => "--header",
            { Columns: not null } => "--columns",
            { UseLabels: true } => "--labels",
            { AllowMissingEdges: true } => "--allow-missing-edges",
            _ => null,
        };
        return document.Problem is null || unused is null
            ? document
            : throw new BadInputException($"{unused} cannot go with a problem file, whose layout is fixed.");
    }

    public GraphInspection Inspect(string path) => Inspect(path, options with { TakesProblems = true });

    /// <summary>The names of a workbook's sheets; none for any other file.</summary>
    public string[] SheetsOf(SheetPath path) => _sheetNames.TryGetValue(path.Identity, out string[]? known)
        ? known
        : _sheetNames[path.Identity] = Survey(path, sheet => sheet.Name);

    /// <summary>Looks at each sheet of a workbook. Any other file has none, and a pipe is not opened.</summary>
    public T[] Survey<T>(SheetPath path, Func<IExcelDataReader, T> look) =>
        path.File != "-" && new FileInfo(path.Identity) is { Exists: true, Length: > 0 }
            ? Read(path.File, stream => Workbook.Recognizes(stream) ? Open(path, options).Survey(stream, look) : [])
            : [];

    public ColoringProgram Program(string path) => Read(path, stream => ProgramFile.Read(stream, NameOf(path)));

    public void Warn(string path, string warning) => _warnings.Add($"{NameOf(path)}: {warning}");

    /// <summary>Warns that a file may mean another problem, which is also to be said beside the verdict.</summary>
    public void Doubt(string path, string doubt)
    {
        Warn(path, doubt);
        _doubts.Add(_warnings[^1]);
    }

    /// <summary>Hands the doubts so far to the document that they qualify.</summary>
    public GraphDocument WithDoubts(GraphDocument document)
    {
        document = document.WithDoubts(_doubts);
        _doubts.Clear();
        return document;
    }

    public void WarnOfUnusedLists(string path, GraphDocument document)
    {
        if (document.AllowedColors.Count > 0)
        {
            Warn(path, "Its f lines limit the colours of nodes, and this command does not keep to them.");
        }
    }

    /// <summary>Warnings wait until the input is accepted, so that a refusal stays one line.</summary>
    public void ShowWarnings() => _warnings.ForEach(terminal.Warn);

    private GraphInspection Inspect(string path, GraphReadOptions own) =>
        new(own, watched => WithDoubts(Load(path, sheet, watched, Maps.LoaderOf(path))));

    // An inspection tries several readings, so only a file that is in doubt pays for one.
    private GraphDocument LoadOrAsk(string path, GraphReadOptions own)
    {
        GraphDocument? document = null;
        if (ReadContext.Probe(() => (document = Load(path, sheet, own, Maps.LoaderOf(path))).Doubts is []))
        {
            return document!;
        }

        var chosen = ReadingPrompt.Ask(NameOf(path), Inspect(path, own), terminal);
        _warnings.Clear();
        _doubts.Clear();
        return Load(path, sheet, chosen?.Options ?? own, Maps.LoaderOf(path));
    }

    private T Load<T>(
        string path,
        string? wantedSheet,
        GraphReadOptions own,
        Func<Stream, GraphReadOptions, T> load,
        bool isBeside = false,
        bool asShown = false)
    {
        var source = SheetPath.Of(path);
        wantedSheet = source.Sheet is null || wantedSheet is null
            ? source.Sheet ?? wantedSheet
            : throw new BadInputException($"--sheet cannot go with {NameOf(path)}, which names a sheet itself.");
        own = own with { OnWarning = warning => Warn(path, Wording.Of(warning)) };
        return Read(source.File, stream => Workbook.Recognizes(stream)
            ? Open(source, own, isBeside, asShown).Read(stream, wantedSheet, load)
            : wantedSheet is null ? load(stream, own)
            : throw new BadInputException(source.Sheet is null
                ? $"--sheet picks from a workbook, and {NameOf(path)} is none."
                : $"{NameOf(source.File)} is no workbook, so it has no sheet '{source.Sheet}'."));
    }

    private Workbook Open(SheetPath path, GraphReadOptions own, bool isBeside = false, bool asShown = false) =>
        new(NameOf($"{path}"), own, warning => Warn($"{path}", warning))
        {
            Doubt = doubt => Doubt($"{path}", doubt),
            Names = Names,
            AsShown = asShown,
            HowToPick = isBeside ? $"{NameOf(path.File)}#SHEET" : "--sheet",
            IsReserved = name => Sheets.IsReserved(path with { Sheet = name }),
            OnChosen = name => Sheets.MarkRead(path with { Sheet = name }),
        };

    private T Read<T>(string path, Func<Stream, T> read)
    {
        if (path == "-")
        {
            _inputIsTaken = _inputIsTaken ? throw new BadInputException("Only one file can be standard input.") : true;
            return read(terminal.Input);
        }

        if (!File.Exists(path))
        {
            throw new BadInputException(
                Directory.Exists(path) ? $"'{path}' is a folder, not a file." : $"There is no file '{path}'.");
        }

        // A spreadsheet that has the file open holds it for writing.
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        return read(stream);
    }
}
