namespace GraphColoring.Evolutionary;

/// <summary>The tokens of DOT, one at a time, without its comments.</summary>
internal sealed class DotTokens
{
    /// <summary>What <see cref="Symbol"/> is at a name, a number or a string.</summary>
    public const string Id = "a name";

    public const string End = "the end of the file";

    private static readonly string[] Keywords = ["strict", "graph", "digraph", "subgraph", "node", "edge"];

    private readonly TextCursor _text;
    private string _value = "";

    public DotTokens(LineReader lines, bool isLatin1)
    {
        _text = new TextCursor(lines) { IsLatin1 = isLatin1 };
        Advance();
    }

    /// <summary>The current token: a sign, a keyword in lower case, <see cref="Id"/> or <see cref="End"/>.</summary>
    public string Symbol { get; private set; } = End;

    /// <summary>Passes the current token if it is this one.</summary>
    public bool Accept(string symbol)
    {
        bool isThere = Symbol == symbol;
        if (isThere)
        {
            Advance();
        }

        return isThere;
    }

    /// <summary>Passes the current token, which must be this one, and returns its text.</summary>
    public string Expect(string symbol)
    {
        string value = _value;
        return Accept(symbol) ? value : throw _text.Lines.Error(Symbol == End
            ? $"The file ends where DOT needs {Shown(symbol)}. It seems cut short."
            : $"DOT needs {Shown(symbol)} here, but found {ReadContext.Quote(Symbol == Id ? value : Symbol)}.");
    }

    private static string Shown(string symbol) => symbol == Id ? symbol : $"'{symbol}'";

    private static bool IsOfName(int character) =>
        character >= 0x80 || character is '_' or '.' || char.IsAsciiLetterOrDigit((char)character);

    private void Advance()
    {
        SkipComments();
        Symbol = Id;
        if (_text.Current == '"')
        {
            _value = ReadStrings();
        }
        else if (_text.Current == '<')
        {
            _value = ReadHtml();
        }
        else if (_text.IsAt("--"u8) || _text.IsAt("->"u8))
        {
            Symbol = "--";
            _text.Skip(2);
        }
        else if (_text.Current == '-' || IsOfName(_text.Current))
        {
            _value = ReadWord();
            Symbol = Array.Find(Keywords, word => word.Equals(_value, StringComparison.OrdinalIgnoreCase)) ?? Id;
        }
        else
        {
            Symbol = _text.Current == TextCursor.End ? End : $"{(char)_text.Current}";
            _text.Skip();
        }
    }

    private void SkipComments()
    {
        for (_text.SkipBlanks(); _text.IsAt("/*"u8) || _text.IsAt("//"u8) || _text.Current == '#'; _text.SkipBlanks())
        {
            if (!_text.IsAt("/*"u8))
            {
                _text.SkipLine();
                continue;
            }

            _text.Skip(2);
            while (_text.Current != TextCursor.End && !_text.IsAt("*/"u8))
            {
                _text.Skip();
            }

            _text.Skip(2);
        }
    }

    private string ReadWord()
    {
        bool isNegative = _text.Current == '-';
        _text.Keep();
        if (isNegative && _text.Current is not ('.' or (>= '0' and <= '9')))
        {
            throw _text.Lines.Error("In DOT, a name with a hyphen needs quotes around it.");
        }

        while (IsOfName(_text.Current))
        {
            _text.Keep();
        }

        // Graphviz would part "room-1" into two nodes, which nobody means.
        return _text.Current != '-' || _text.IsAt("--"u8) || _text.IsAt("->"u8)
            ? _text.TakeToken()
            : throw _text.Lines.Error("In DOT, a name with a hyphen needs quotes around it.");
    }

    /// <summary>Reads quoted strings that are joined by plus signs.</summary>
    private string ReadStrings()
    {
        while (true)
        {
            KeepString();
            SkipComments();
            if (_text.Current != '+')
            {
                return _text.TakeToken();
            }

            _text.Skip();
            SkipComments();
            if (_text.Current != '"')
            {
                throw _text.Lines.Error("In DOT, a plus sign joins two quoted strings.");
            }
        }
    }

    /// <summary>A backslash escapes a quote or a line end. Any other stays, with what follows it.</summary>
    private void KeepString()
    {
        for (_text.Skip(); _text.Current != '"';)
        {
            if (_text.IsAt("\\\n"u8))
            {
                _text.Skip(2);
                continue;
            }

            if (_text.IsAt("\\\""u8))
            {
                _text.Skip();
            }
            else if (_text.Current == '\\')
            {
                _text.Keep();
            }

            _text.Keep(closer: '"');
        }

        _text.Skip();
    }

    private string ReadHtml()
    {
        _text.Skip();
        for (int depth = 0; depth > 0 || _text.Current != '>'; _text.Keep(closer: '>'))
        {
            depth += _text.Current switch { '<' => 1, '>' => -1, _ => 0 };
        }

        _text.Skip();
        return _text.TakeToken();
    }
}
