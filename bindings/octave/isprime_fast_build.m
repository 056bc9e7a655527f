function destination = isprime_fast_build(prefix, destination)
% ISPRIME_FAST_BUILD  Builds isprime_fast for this MATLAB or Octave.
%
%   isprime_fast_build, run from share/isprime_fast/matlab in an unpacked archive
%   or an installed prefix, compiles the MEX files there and adds that folder to
%   the path. It needs a C compiler that mex can use, and no Rust.
%
%   isprime_fast_build(PREFIX) takes the library from under PREFIX.
%
%   isprime_fast_build(PREFIX, DESTINATION) puts the functions in DESTINATION.
%
%   To keep them on the path, run savepath.

here = fileparts(mfilename('fullpath'));
if nargin < 1
    prefix = fullfile(here, '..', '..', '..');
end
if nargin < 2
    destination = here;
end
make_folder(fullfile(char(destination), 'private'));
start = pwd;
work = tempname;
make_folder(work);
tidy = onCleanup(@() leave(work, start));
destination = absolute(char(destination));

% Octave's mex cannot take a space in a path, so all that it needs is gathered in one folder.
copy(find_file(char(prefix), {'include'}, 'isprime_fast.h'), work);
copy_all(here, '*.c', work);
copy_all(here, '*.h', work);
options = gather_library(char(prefix), work, destination);
if ~isempty(version('-release'))
    % Only MATLAB has a release. Its default flags for GCC may ask for C89. MSVC does not read CFLAGS.
    options = [{'CFLAGS=$CFLAGS -std=c99'}, options];
end

cd(work);
for build = {'isprime_fast', 'isprime_fast_primes'; 'isprime_fast.c', 'primes.c'; '', 'private'}
    mex('-I.', '-output', build{1}, build{2}, options{:});
    clear(build{1});
    copy(fullfile(work, [build{1}, '.', mexext]), fullfile(destination, build{3}));
end
cd(start);

if ~strcmp(destination, absolute(here))
    copy_all(here, '*.m', destination);
    copy_all(fullfile(here, 'private'), '*.m', fullfile(destination, 'private'));
end
addpath(destination);
end

function arguments_of_mex = gather_library(prefix, work, destination)
folders = {'lib', 'lib64', fullfile('lib', '*-linux-*')};
if ispc
    % The DLL, as its import library suits MinGW and MSVC alike. Windows looks for it beside each MEX file.
    for folder = {'', 'private'}
        copy(find_file(prefix, {'bin'}, 'isprime_fast.dll'), fullfile(destination, folder{1}));
    end
    % Not isprime_fast.lib, which MSVC's linker writes for the MEX file of that name.
    copy(find_file(prefix, folders, '*isprime_fast.dll.*'), work, 'isprime_fast_import.lib');
    arguments_of_mex = {'-L.', '-lisprime_fast_import'};
else
    archive = find_file(prefix, folders, 'libisprime_fast.a');
    copy(archive, work);
    description = fileread(fullfile(fileparts(archive), 'pkgconfig', 'isprime_fast.pc'));
    arguments_of_mex = [{'libisprime_fast.a'}, regexp(regexprep(description, '.*Libs.private:', ''), '-l\S+', 'match')];
end
end

function file = find_file(prefix, folders, name)
for folder = folders
    found = list(fullfile(prefix, folder{1}, name));
    if ~isempty(found)
        file = found{1};
        return
    end
end
error('isprime_fast:build', ['isprime_fast_build: there is no %s under %s. ', ...
      'Give the top folder of an unpacked archive or of an installed prefix for this system.'], name, prefix);
end

% Without folders, such as the . and .. that MATLAB lists.
function files = list(pattern)
% Octave warns if nothing matches.
warnings = warning('off', 'all');
entries = dir(pattern);
warning(warnings);
entries = reshape(entries(~[entries.isdir]), 1, []);
files = arrayfun(@(entry) fullfile(entry.folder, entry.name), entries, 'UniformOutput', false);
end

function copy_all(folder, pattern, destination)
for file = list(fullfile(folder, pattern))
    copy(file{1}, destination);
end
end

% Into a new file, since the old one may be loaded.
function copy(file, folder, name)
if nargin < 3
    [~, stem, extension] = fileparts(file);
    name = [stem, extension];
end
remove(fullfile(folder, name));
copyfile(file, fullfile(folder, name));
end

function remove(file)
if ~isempty(list(file))
    delete(file);
end
end

function make_folder(folder)
[made, reason] = mkdir(folder);
if ~made
    error('isprime_fast:build', 'isprime_fast_build: cannot make %s: %s. Give another DESTINATION.', folder, reason);
end
end

function folder = absolute(folder)
start = cd(folder);
folder = pwd;
cd(start);
end

function leave(work, start)
cd(start);
cellfun(@delete, list(fullfile(work, '*.*')));
[~] = rmdir(work);
end
