-- A filter for Pandoc 2.17 or later, printed by `jaggy filter`: pandoc -L jaggy.lua notes.md
-- Each code block of class jaggy holds a figure or trace command, or a scene, and becomes its result.

-- All that a block may ask for. None of these options names a file or chooses a format.
local OPTIONS = {
  figure = '@figure@',
  trace = '@trace@',
}

local PROGRAM = os.getenv('JAGGY') or ''
if PROGRAM == '' then PROGRAM = 'jaggy' end

-- The image format for each of Pandoc's writers. Every other writer gets PNG.
local IMAGE = ({
  latex = 'tex', beamer = 'tex',
  html = 'svg', html4 = 'svg', html5 = 'svg',
  revealjs = 'svg', slidy = 'svg', slideous = 'svg', s5 = 'svg', dzslides = 'svg',
})[FORMAT] or 'png'

-- A figure's PNG is drawn this much finer than it is shown, so that it prints well.
local PNG_SCALE = 2

local function fail(message)
  error(message, 0)
end

-- Reading a block

-- Splits at white space outside quotes. Nothing is expanded.
local function split(text)
  local words, word, quote = pandoc.List(), nil, nil
  for character in text:gsub('\\\n', ' '):gmatch('.') do
    if character == quote then
      quote = nil
    elseif not quote and character:match('["\']') then
      quote, word = character, word or ''
    elseif quote or not character:match('[ \t\r\n]') then
      word = (word or '') .. character
    elseif word then
      words:insert(word)
      word = nil
    end
  end
  if quote then fail('a ' .. quote .. ' is never closed') end
  if word then words:insert(word) end
  return words
end

-- Gives the command and its arguments, or nothing for a scene, whose first word ends in a colon.
local function read_command(text)
  local command, rest = (text:gsub('^%s*jaggy%s', '') .. ' '):match('^%s*(%a+)%s+(.*)')
  if not command or rest:match('^:') then return nil end
  if not OPTIONS[command] then
    fail("a block holds a figure or trace command, or a scene, and not '" .. command .. "'")
  end
  local allowed, words = split(OPTIONS[command]), split(rest)
  for _, word in ipairs(words) do
    -- A minus before a digit starts a coordinate.
    if word:match('^%-[^%d]') and not allowed:includes(word:match('^[^=]*')) then
      fail(("a block cannot have '%s'. The filter chooses the format and the files, and %s takes: %s")
        :format(word, command, OPTIONS[command]))
    end
  end
  return command, words
end

local function without(words, option)
  return words:filter(function(word) return word ~= option end)
end

-- Gives the value of --step, and the other words.
local function take_step(words)
  for i, word in ipairs(words) do
    local joined = word:match('^%-%-step=(.*)')
    if joined or word == '--step' then
      local others = words:clone()
      others:remove(i)
      return joined or others:remove(i), others
    end
  end
  return nil, words
end

-- A worked solution or a step would give a question away, so only the key has them.
local function as_question(command, words)
  local _, question = take_step(command == 'trace' and without(words, '--explain') or words)
  return question .. pandoc.List { '--blank' }
end

-- Running jaggy

local function quoted(block)
  return 'in this jaggy block:\n    ' .. block.text:gsub('\n', '\n    ')
end

-- Pandoc cannot catch a program's messages, so sh sends them to a file. It expands none of the
-- arguments. Windows has no such shell, and there the messages are shown as jaggy prints them.
local function pipe(arguments, input)
  if pandoc.system.os == 'mingw32' then
    local ok, result = pcall(pandoc.pipe, PROGRAM, arguments, input)
    return ok, result, ''
  end
  local ok, result, messages
  pandoc.system.with_temporary_directory('jaggy', function(folder)
    local log = folder .. '/messages'
    local wrapper = pandoc.List { '-c', 'log=$1; shift; exec "$@" 2>"$log"', 'sh', log, PROGRAM }
    ok, result = pcall(pandoc.pipe, '/bin/sh', wrapper .. arguments, input)
    local file = assert(io.open(log))
    messages = file:read('a')
    file:close()
  end)
  return ok, result, messages
end

-- The exit codes with which sh says that a program is not executable, or is not there.
local NOT_STARTED = { [126] = true, [127] = true }

-- jaggy cannot know where its TeX will be set, so it warns of small text both on a page and on a
-- slide. These patterns match what it says of the one that this document is not.
local SIZE_ELSEWHERE = '[%d.]+ pt on ' .. (FORMAT == 'beamer' and "an article's page" or 'a [%a ]-slide')
local ONLY_ELSEWHERE = 'its smallest text %a+ be ' .. SIZE_ELSEWHERE .. ','

local function warnings_in(messages)
  return (messages:gsub('[^\n]*\n', function(line)
    if line:match('wrote standard output\n') or line:match(ONLY_ELSEWHERE) then return '' end
    return (line:gsub(' and ' .. SIZE_ELSEWHERE, ''):gsub(SIZE_ELSEWHERE .. ' and ', ''))
  end))
end

-- Gives jaggy's output for a block, and shows its warnings with that block.
local function run(block, arguments, input)
  local ok, result, messages = pipe(arguments, input or '')
  if ok then
    local warnings = warnings_in(messages)
    if warnings ~= '' then io.stderr:write(warnings, quoted(block), '\n') end
    return result
  end
  if type(result) == 'table' and result.error_code and not NOT_STARTED[result.error_code] then
    io.stderr:write(messages)
    fail('jaggy stopped, with the message above')
  end
  fail(("cannot run '%s'; put jaggy on the PATH, or set JAGGY to its path"):format(PROGRAM))
end

local function draw_figure(block, words)
  local arguments = pandoc.List { 'figure', '--output=-', '--format=' .. IMAGE }
  if FORMAT == 'beamer' or FORMAT == 'pptx' then arguments:insert('--slide') end
  if IMAGE == 'png' then arguments:insert('--scale=' .. PNG_SCALE) end
  -- Only beamer has overlays. Elsewhere a reveal is its last picture, the result.
  local step, others = take_step(words)
  return run(block, arguments .. (step == 'all' and FORMAT ~= 'beamer' and others or words))
end

-- Placing the result

local function tex(source)
  return pandoc.RawInline('latex', source)
end

-- A numbered caption with no float, so that a result stays with its question.
local function tex_caption(kind, caption)
  if #caption == 0 then return pandoc.List() end
  local opening = tex('{\\expandafter\\def\\csname @captype\\endcsname{' .. kind .. '}\\caption{')
  return pandoc.List { opening } .. caption .. pandoc.List { tex('}}') }
end

local function tex_picture(source, caption)
  -- A picture fits itself to \textheight, of which the caption needs a part.
  local room = #caption > 0 and '\\advance\\textheight-2\\baselineskip\n' or '\n'
  local opening = tex('\\noindent\\begin{minipage}{\\linewidth}\\centering\\csname jaggyfonts\\endcsname' .. room .. source .. '\\par')
  return pandoc.Para(
    pandoc.List { opening } .. tex_caption('figure', caption) .. pandoc.List { tex('\\end{minipage}') })
end

local function svg_picture(source, caption)
  -- The pictures of a page share its ids, so each one's get a prefix.
  local prefix = 'jaggy-' .. pandoc.sha1(source):sub(1, 8) .. '-'
  local svg = source:match('<svg.*'):gsub('<[^>]*>', function(tag)
    return (tag:gsub(' id="', '%0' .. prefix):gsub('"url%(#', '%0' .. prefix))
  end):gsub('^<svg', '<svg style="max-width: 100%%; height: auto"')
  local blocks = pandoc.List { pandoc.RawBlock('html', '<figure>' .. svg) }
  if #caption > 0 then
    blocks:extend {
      pandoc.RawBlock('html', '<figcaption>'), pandoc.Plain(caption), pandoc.RawBlock('html', '</figcaption>'),
    }
  end
  blocks:insert(pandoc.RawBlock('html', '</figure>'))
  return blocks
end

local function png_picture(bytes, caption, scale)
  local name = 'jaggy-' .. pandoc.sha1(bytes) .. '.png'
  pandoc.mediabag.insert(name, 'image/png', bytes)
  local width = string.unpack('>I4', bytes, 17) // scale
  local image = pandoc.Image(caption, name, '', { width = width .. 'px' })
  if #caption == 0 then return pandoc.Para { image } end
  if pandoc.Figure then return pandoc.Figure({ pandoc.Plain { image } }, { long = { pandoc.Plain(caption) } }) end
  image.title = 'fig:' -- Pandoc 2 marks a figure in this way.
  return pandoc.Para { image }
end

local function picture(image, caption, scale)
  if IMAGE == 'tex' then return tex_picture(image, caption) end
  if IMAGE == 'svg' then return svg_picture(image, caption) end
  return png_picture(image, caption, scale)
end

-- A table's title is the author's to write, but an exercise cannot be solved without it.
local function step_table(block, words, caption, is_exercise)
  if IMAGE == 'tex' then
    local source = run(block, pandoc.List { 'trace', '--format=latex' } .. words)
    -- The sentences of a solution are set as close as the rows of its table.
    local size = FORMAT == 'beamer' and words:includes('--explain') and '\\footnotesize' or ''
    local blocks = pandoc.List { pandoc.RawBlock('latex', '\\par\\medskip{\\parskip=0pt' .. size .. '\n' .. source .. '\\par}') }
    if is_exercise then
      blocks:insert(1, pandoc.Para { pandoc.Strong(pandoc.Inlines(source:match('^%% ([^\r\n]*)'))), tex('\\nopagebreak') })
    end
    if #caption > 0 then
      blocks:insert(pandoc.Para(pandoc.List { tex('\\nopagebreak') } .. tex_caption('table', caption)))
    end
    return blocks
  end
  local blocks = pandoc.read(run(block, pandoc.List { 'trace', '--format=markdown', '--math' } .. words)).blocks
  if not is_exercise then blocks:remove(1) end
  if #caption > 0 then
    blocks:find_if(function(each) return each.t == 'Table' end).caption = { long = { pandoc.Plain(caption) } }
  end
  return blocks
end

local function result_of(block, answers)
  -- Made from a string, a caption is words and spaces, and never markup.
  local caption = pandoc.List(pandoc.Inlines(block.attributes.caption or ''))
  local is_exercise = block.classes:includes('exercise')
  local command, words = read_command(block.text)
  if not command then
    if is_exercise then fail('an exercise is a figure or trace command, and not a scene') end
    local arguments = pandoc.List { 'render', '-', '--output=-', '--format=' .. IMAGE }
    return picture(run(block, arguments, block.text), caption, 1)
  end
  if is_exercise then
    words = answers and without(words, '--blank') or as_question(command, words)
  end
  if command == 'trace' then return step_table(block, words, caption, is_exercise) end
  return picture(draw_figure(block, words), caption, PNG_SCALE)
end

local function wants_answers(meta)
  local value = meta.answers or false
  if type(value) == 'boolean' then return value end
  value = pandoc.utils.stringify(value)
  if value ~= 'true' and value ~= 'false' then fail("jaggy: answers is true or false, not '" .. value .. "'") end
  return value == 'true'
end

-- With Pandoc's T1 encoding, beamer's \mathsf has accents in place of the Greek capitals.
local PREAMBLE = [[
\usepackage{tikz}
\ifdefined\Umathchar\def\jaggyfonts{}\else
\DeclareMathAlphabet{\jaggysans}{OT1}{lmss}{m}{n}\def\jaggyfonts{\let\mathsf\jaggysans}\fi]]

local function add_preamble(meta)
  local includes = meta['header-includes'] or pandoc.List()
  if pandoc.utils.type(includes) ~= 'List' then includes = pandoc.List { includes } end
  includes:insert(pandoc.Blocks { pandoc.RawBlock('latex', PREAMBLE) })
  meta['header-includes'] = includes
end

function Pandoc(document)
  local answers, is_used = wants_answers(document.meta), false
  document = document:walk {
    CodeBlock = function(block)
      if not block.classes:includes('jaggy') then return nil end
      is_used = true
      local ok, result = pcall(result_of, block, answers)
      if not ok then fail(tostring(result) .. '\n' .. quoted(block)) end
      return result
    end,
  }
  if is_used and IMAGE == 'tex' then add_preamble(document.meta) end
  return document
end
